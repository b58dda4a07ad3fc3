package org.debye.gb;

import org.debye.core.RadiusSet;

/** The ways of turning overlaps between atoms into Born radii. */
public enum BornModel {
    /** Hawkins, Cramer and Truhlar, J. Phys. Chem. 100, 19824 (1996). */
    HCT("HCT", RadiusSet.MBONDI, 0.09, 0),
    /** Model I of Onufriev, Bashford and Case, Proteins 55, 383 (2004). */
    OBC1("OBC I", RadiusSet.MBONDI2, 0.09, 0),
    /** Model II of the same paper. */
    OBC2("OBC II", RadiusSet.MBONDI2, 0.09, 0),
    /** Mongan et al., J. Chem. Theory Comput. 3, 156 (2007). */
    GBN("GBn", RadiusSet.BONDI, 0.09, 0.361825),
    /** Nguyen et al., J. Chem. Theory Comput. 9, 2020 (2013), and 11, 3714 (2015) for nucleic acids. */
    GBN2("GBn2", RadiusSet.MBONDI3, 0.195141, 0.826836);

    private final String title;
    private final RadiusSet radii;
    final double offset;
    final double neckScale;

    BornModel(String title, RadiusSet radii, double offset, double neckScale) {
        this.title = title;
        this.radii = radii;
        this.offset = offset;
        this.neckScale = neckScale;
    }

    /** Its name in print. */
    public String title() {
        return title;
    }

    /** The radii that the model was fitted with. */
    public RadiusSet radii() {
        return radii;
    }

    boolean hasNeck() {
        return neckScale != 0;
    }
}
