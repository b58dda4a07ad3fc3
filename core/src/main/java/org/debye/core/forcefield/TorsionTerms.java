package org.debye.core.forcefield;

import java.util.Arrays;
import java.util.List;
import org.debye.core.Forces;
import org.debye.core.internal.terms.CmapGrid;
import org.debye.core.internal.terms.Interactions;
import org.debye.core.internal.terms.TermKind;
import org.debye.core.internal.terms.TermTable;
import org.jspecify.annotations.Nullable;

/** The terms that depend on torsion angles: Fourier series, harmonic impropers and CMAP. */
final class TorsionTerms {
    private static final int HIGHEST_WHOLE_PERIODICITY = 12;

    private final TermTable fourier;
    private final TermTable impropers;
    private final TermTable cmaps;
    private final List<CmapGrid> maps;
    private final double[] phaseCos;
    private final double[] phaseSin;
    private final Torsion phi = new Torsion();
    private final Torsion psi = new Torsion();
    private final double[] slopes = new double[2];

    TorsionTerms(Interactions interactions) {
        TermTable all = interactions.terms(TermKind.TORSION);
        fourier = all.filter(term -> all.parameter(term, 0) != 0);
        impropers = interactions.terms(TermKind.IMPROPER);
        cmaps = interactions.terms(TermKind.CMAP);
        maps = interactions.maps();
        phaseCos = new double[fourier.size()];
        phaseSin = new double[fourier.size()];
        Arrays.setAll(phaseCos, term -> Math.cos(fourier.parameter(term, 2)));
        Arrays.setAll(phaseSin, term -> Math.sin(fourier.parameter(term, 2)));
    }

    double fourier(double[] xyz, @Nullable Forces forces) {
        double energy = 0;
        for (int term = 0; term < fourier.size(); term++) {
            if (!phi.measure(xyz, fourier, term, 0)) {
                continue;
            }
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
            if (forces != null) {
                phi.push(k * periodicity * (cos * phaseSin[term] - sin * phaseCos[term]), forces.array());
            }
        }
        return energy;
    }

    double impropers(double[] xyz, @Nullable Forces forces) {
        double energy = 0;
        for (int term = 0; term < impropers.size(); term++) {
            if (phi.measure(xyz, impropers, term, 0)) {
                double twist = phi.angle() - impropers.parameter(term, 1);
                twist -= 2 * Math.PI * Math.rint(twist / (2 * Math.PI));
                energy += impropers.parameter(term, 0) * twist * twist;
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
            if (phi.measure(xyz, cmaps, term, 0) && psi.measure(xyz, cmaps, term, 1)) {
                energy += maps.get((int) cmaps.parameter(term, 0)).energy(phi.angle(), psi.angle(), slopes);
                if (forces != null) {
                    phi.push(slopes[0], forces.array());
                    psi.push(slopes[1], forces.array());
                }
            }
        }
        return energy;
    }
}
