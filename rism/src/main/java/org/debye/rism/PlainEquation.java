package org.debye.rism;

import java.util.Arrays;
import org.debye.core.Precision;
import org.debye.core.internal.simd.Lanes;
import org.debye.rism.internal.grid.Layout;
import org.debye.rism.internal.grid.Volume;
import org.debye.rism.internal.iteration.PlainIterate;
import org.debye.rism.internal.iteration.Residual;

/** An {@link Equation} in double precision. */
final class PlainEquation implements Residual {
    private final Equation equation;
    private final Filters filters;
    private final Layout layout;
    private final Volume guess;

    /** 1 − g or 1 − dg/dt of the site that comes nearest, and 0 where that is negative. */
    private final double[] core;

    /** The iteration's unknowns are the values of {@code guess}. */
    PlainEquation(Equation equation, Filters filters, Volume guess) {
        this.equation = equation.in(Precision.DOUBLE);
        this.filters = filters;
        this.guess = guess;
        layout = filters.layout;
        core = new double[Lanes.FIRST + layout.layer];
    }

    @Override
    public void evaluate(double[] s, double[] residual) {
        double[] h = filters.apply(Filters.Kind.RESPONSE, guess).add(1, equation.offset()).doubles;
        Arrays.fill(core, 1);
        filters.team.run(layout.nz, (k, worker) -> {
            for (int site = 0; site < guess.layers; site++) {
                close(site, k, s, h, residual);
            }
        });
    }

    private void close(int site, int k, double[] s, double[] h, double[] residual) {
        double[] v = equation.potential().doubles;
        Volume slopes = equation.slopes();
        for (int at = layout.index(site, 0, 0, k); at < layout.index(site, 0, 0, k + 1); at++) {
            double open = slopes == null ? equation.closure().g(h[at] - s[at] - v[at]) : slopes.doubles[at];
            residual[at] = (slopes == null ? open - 1 : open * (v[at] + h[at] - s[at])) - h[at];
            core[at - site * layout.layer] = Math.min(core[at - site * layout.layer], Math.max(0, 1 - open));
        }
    }

    @Override
    public void improve(double[] residual, double step, double[] proposal) {
        if (!(PlainIterate.dot(residual, residual)
                < Equation.SETTLED * Equation.SETTLED * guess.layers * (double) layout.grid.size())) {
            return;
        }
        Volume charge = new Volume(layout, 1, Precision.DOUBLE);
        for (int site = 0; site < guess.layers; site++) {
            for (int at = Lanes.FIRST; at < core.length; at++) {
                charge.doubles[at] += core[at] * filters.chargeIn[site] * residual[at + site * layout.layer];
            }
        }
        double[] lacking = filters.apply(Filters.Kind.CHARGE_STEP, charge).doubles;
        for (int site = 0; site < guess.layers; site++) {
            for (int at = Lanes.FIRST; at < core.length; at++) {
                proposal[at + site * layout.layer] += step * core[at] * filters.chargeOut[site] * lacking[at];
            }
        }
    }
}
