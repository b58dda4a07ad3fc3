package org.debye.rism;

import org.debye.core.internal.threads.Team;
import org.debye.rism.internal.grid.Layout;
import org.debye.rism.internal.grid.Volume;

/** A solved {@link Equation}: s and h of each site. */
record Correlations(Equation equation, Volume direct, Volume total) {
    interface Value {
        double at(int site, int index);
    }

    static Correlations of(Equation equation, Volume direct, Filters filters) {
        return new Correlations(
                equation, direct, filters.apply(Filters.Kind.RESPONSE, direct).add(1, equation.offset()));
    }

    /** The closure's argument, or its temperature derivative. */
    double t(int at) {
        return total.get(at)
                - direct.get(at)
                + (equation.slopes() == null ? -1 : 1) * equation.potential().get(at);
    }

    double g(int at) {
        return equation.closure().g(t(at));
    }

    Volume volume(Team team, Value value) {
        Layout layout = direct.layout;
        Volume volume = new Volume(layout, direct.layers, direct.precision);
        team.run(direct.layers * layout.nz, (plane, worker) -> {
            for (int j = 0; j < layout.ny; j++) {
                for (int at = layout.index(0, 0, j, plane); at < layout.index(0, layout.nx, j, plane); at++) {
                    volume.set(at, value.at(plane / layout.nz, at));
                }
            }
        });
        return volume;
    }
}
