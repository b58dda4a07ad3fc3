package org.debye.cli.internal.pb;

import org.debye.cli.internal.dialect.Values;
import org.debye.core.Listener;

/**
 * Where cutnb ends the solute's own pairs, Å. pbsa's list of pairs never ends before cutsa, so nor does the van der Waals sum.
 *
 * @param coulomb infinite if it is not cut off
 */
public record PairCutoffs(double vanDerWaals, double coulomb) {
    public static final PairCutoffs NONE = new PairCutoffs(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** {@code coulomb} is the variable that ends the Coulomb sum, or empty if that is to be whole. */
    public static PairCutoffs of(Values pb, String coulomb, Listener listener) {
        if (pb.real("cutnb") == 0) {
            return NONE;
        }
        // People write 99 or 999 to mean no cutoff, and few solutes are larger.
        if (!coulomb.isEmpty() && pb.real(coulomb) < 99) {
            listener.warning(
                    "with cutnb above 0 and eneopt=2, the Coulomb energy ends at " + coulomb + "=" + pb.text(coulomb)
                            + " Å while the polar energy does not, so their sum means little; cutnb=0 takes every pair");
        }
        return new PairCutoffs(
                Math.max(pb.real("cutnb"), pb.real("cutsa")), coulomb.isEmpty() ? NONE.coulomb : pb.real(coulomb));
    }
}
