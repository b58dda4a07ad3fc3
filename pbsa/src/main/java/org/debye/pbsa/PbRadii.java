package org.debye.pbsa;

import org.debye.core.Atom;
import org.debye.core.InputException;
import org.debye.core.Topology;
import org.debye.core.internal.Internal;
import org.debye.core.internal.terms.Interactions;

/** Where the atoms' radii come from. A file with no force field, such as a PQR file, always keeps its own. */
public enum PbRadii {
    /** The topology's own. */
    TOPOLOGY,
    /** By Amber atom type and group charge (Tan, Yang and Luo, J. Phys. Chem. B 110, 18680, 2006). */
    TAN_LUO,
    /** PyMOL's less 0.1 Å, by atom type, as pbsa takes them for its maps. */
    DISPLAY;

    /** Å. Throws {@link InputException} if an atom has none. */
    public double[] of(Topology solute) {
        if (this != TOPOLOGY && solute.hasForceField()) {
            if (solute.interactions().family().isForeign() && !suitTypesOf(solute)) {
                throw new InputException("the radii of radiopt=1 and phiout=1 go by Amber's atom types, which "
                        + solute.source() + " does not have; use radiopt=0, and --dx for a map");
            }
            return this == TAN_LUO ? TanLuoRadii.of(solute) : DisplayRadii.of(solute);
        }
        double[] radii = solute.perAtom(Atom::radius);
        for (int atom = 0; atom < radii.length; atom++) {
            if (!(radii[atom] >= 0)) {
                throw new InputException(solute.source() + " has no usable radius for " + solute.describe(atom)
                        + "; choose a set with --radii");
            }
        }
        return radii;
    }

    /** Whether the radii that go by Amber's type names can read those of a topology. */
    @Internal
    public static boolean suitTypesOf(Topology solute) {
        Interactions.Family family = solute.interactions().family();
        return family != Interactions.Family.CHAMBER && (!family.isForeign() || TanLuoRadii.knowsTypes(solute));
    }
}
