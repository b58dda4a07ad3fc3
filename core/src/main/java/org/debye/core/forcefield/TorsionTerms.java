package org.debye.core.forcefield;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.debye.core.Forces;
import org.debye.core.Shares;
import org.debye.core.Term;
import org.debye.core.internal.geometry.Torsion;
import org.debye.core.internal.terms.CmapGrid;
import org.debye.core.internal.terms.TermKind;
import org.debye.core.internal.terms.TermTable;
import org.jspecify.annotations.Nullable;

/** The terms that depend on torsion angles: Fourier series, harmonic impropers and CMAP. */
final class TorsionTerms {
    private static final int HIGHEST_WHOLE_PERIODICITY = 12;

    private final TermTable fourier;
    private final TermTable impropers;
    private final TermTable cosineImpropers;
    private final TermTable cmaps;
    private final List<CmapGrid> maps;
    /** Where each run of terms over the same four atoms starts, so that they are measured once; then the end. */
    private final int[] seriesStarts;

    private final double[] phaseCos;
    private final double[] phaseSin;
    private final Torsion phi = new Torsion();
    private final Torsion psi = new Torsion();
    private final double[] slopes = new double[2];
    private final @Nullable Shares shares;

    TorsionTerms(Function<TermKind, TermTable> terms, List<CmapGrid> maps, @Nullable Shares shares) {
        this.shares = shares;
        TermTable all = terms.apply(TermKind.TORSION);
        fourier = all.filter(term -> all.parameter(term, 0) != 0);
        impropers = terms.apply(TermKind.IMPROPER);
        cosineImpropers = terms.apply(TermKind.COSINE_IMPROPER);
        cmaps = terms.apply(TermKind.CMAP);
        this.maps = maps;
        seriesStarts = IntStream.rangeClosed(0, fourier.size())
                .filter(term -> term == 0 || term == fourier.size() || !continuesSeries(term))
                .toArray();
        phaseCos = new double[fourier.size()];
        phaseSin = new double[fourier.size()];
        Arrays.setAll(phaseCos, term -> Math.cos(fourier.parameter(term, 2)));
        Arrays.setAll(phaseSin, term -> Math.sin(fourier.parameter(term, 2)));
    }

    private boolean continuesSeries(int term) {
        for (int place = 0; place < 4; place++) {
            if (fourier.atom(term, place) != fourier.atom(term - 1, place)) {
                return false;
            }
        }
        return true;
    }

    private static boolean measure(Torsion torsion, double[] xyz, TermTable table, int term, int place) {
        return torsion.measure(
                xyz,
                table.atom(term, place),
                table.atom(term, place + 1),
                table.atom(term, place + 2),
                table.atom(term, place + 3));
    }

    double fourier(double[] xyz, @Nullable Forces forces) {
        double energy = 0;
        for (int series = 0; series + 1 < seriesStarts.length; series++) {
            if (measure(phi, xyz, fourier, seriesStarts[series], 0)) {
                energy += share(
                        fourier,
                        seriesStarts[series],
                        Term.DIHEDRAL,
                        series(seriesStarts[series], seriesStarts[series + 1], forces),
                        shares);
            }
        }
        return energy;
    }

    private double series(int from, int to, @Nullable Forces forces) {
        double energy = 0;
        double slope = 0;
        for (int term = from; term < to; term++) {
            double periodicity = fourier.parameter(term, 1);
            double cos = 1;
            double sin = 0;
            if (periodicity == (int) periodicity && periodicity >= 0 && periodicity <= HIGHEST_WHOLE_PERIODICITY) {
                // Adding the angle n times is several times faster than atan2, cos and sin.
                for (int n = (int) periodicity; n > 0; n--) {
                    double turned = cos * phi.cos() - sin * phi.sin();
                    sin = sin * phi.cos() + cos * phi.sin();
                    cos = turned;
                }
            } else {
                cos = Math.cos(periodicity * phi.angle());
                sin = Math.sin(periodicity * phi.angle());
            }
            double k = fourier.parameter(term, 0);
            energy += k * (1 + cos * phaseCos[term] + sin * phaseSin[term]);
            slope += k * periodicity * (cos * phaseSin[term] - sin * phaseCos[term]);
        }
        if (forces != null) {
            phi.push(slope, forces.array());
        }
        return energy;
    }

    double impropers(double[] xyz, @Nullable Forces forces) {
        double energy = 0;
        for (int term = 0; term < cosineImpropers.size(); term++) {
            if (measure(phi, xyz, cosineImpropers, term, 0)) {
                double k = cosineImpropers.parameter(term, 0);
                double phase = cosineImpropers.parameter(term, 1) * phi.angle() - cosineImpropers.parameter(term, 2);
                energy += share(cosineImpropers, term, Term.IMPROPER, k * (1 + Math.cos(phase)), shares);
                if (forces != null) {
                    phi.push(-k * cosineImpropers.parameter(term, 1) * Math.sin(phase), forces.array());
                }
            }
        }
        for (int term = 0; term < impropers.size(); term++) {
            if (measure(phi, xyz, impropers, term, 0)) {
                double twist = phi.angle() - impropers.parameter(term, 1);
                twist -= 2 * Math.PI * Math.rint(twist / (2 * Math.PI));
                energy += share(impropers, term, Term.IMPROPER, impropers.parameter(term, 0) * twist * twist, shares);
                if (forces != null) {
                    phi.push(2 * impropers.parameter(term, 0) * twist, forces.array());
                }
            }
        }
        return energy;
    }

    double cmaps(double[] xyz, @Nullable Forces forces) {
        double energy = 0;
        for (int term = 0; term < cmaps.size(); term++) {
            if (measure(phi, xyz, cmaps, term, 0) && measure(psi, xyz, cmaps, term, 1)) {
                energy += share(
                        cmaps,
                        term,
                        Term.CMAP,
                        maps.get((int) cmaps.parameter(term, 0)).energy(phi.angle(), psi.angle(), slopes),
                        shares);
                if (forces != null) {
                    phi.push(slopes[0], forces.array());
                    psi.push(slopes[1], forces.array());
                }
            }
        }
        return energy;
    }

    /** Gives a term's energy to its atoms in equal parts, and returns it. */
    static double share(TermTable table, int term, Term kind, double energy, @Nullable Shares shares) {
        for (int place = 0; shares != null && place < table.width(); place++) {
            shares.add(kind, table.atom(term, place), Shares.REST, energy / table.width());
        }
        return energy;
    }
}
