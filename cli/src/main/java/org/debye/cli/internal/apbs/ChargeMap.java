package org.debye.cli.internal.apbs;

import org.debye.core.Grid;
import org.debye.core.GridMap;
import org.debye.core.InputException;
import org.debye.formats.Structure;

/** The solute's charge spread over a grid by B-splines, e/Å³. It is for display: the solver spreads no charge. */
final class ChargeMap {
    private ChargeMap() {}

    static GridMap of(Structure molecule, Grid grid, int degree) {
        if (grid.size() > Math.min(1e9, Runtime.getRuntime().maxMemory() / 8.0)) {
            throw new InputException("a map of " + grid.size() + " points does not fit in memory; lower dime");
        }
        float[] values = new float[Math.toIntExact(grid.size())];
        double volume = grid.spacing(0) * grid.spacing(1) * grid.spacing(2);
        int width = degree + 1;
        for (int atom = 0; atom < molecule.topology().atomCount(); atom++) {
            for (int corner = 0; corner < width * width * width; corner++) {
                int[] index = {corner % width, corner / width % width, corner / (width * width)};
                double share = molecule.topology().atom(atom).charge() / volume;
                for (int axis = 0; axis < 3; axis++) {
                    double place = (molecule.positions().array()[3 * atom + axis] - grid.position(axis, 0))
                            / grid.spacing(axis);
                    index[axis] += (int) Math.floor(place - (degree - 1) / 2.0);
                    share *= index[axis] >= 0 && index[axis] < grid.count(axis)
                            ? spline(degree, place - index[axis])
                            : 0;
                }
                if (share != 0) {
                    values[grid.index(index[0], index[1], index[2])] += (float) share;
                }
            }
        }
        return new GridMap(grid, values);
    }

    /** The centred B-spline, by the recurrence of Cox and de Boor. */
    private static double spline(int degree, double t) {
        if (degree == 1) {
            return Math.max(0, 1 - Math.abs(t));
        }
        double half = (degree + 1) / 2.0;
        return ((half + t) * spline(degree - 1, t + 0.5) + (half - t) * spline(degree - 1, t - 0.5)) / degree;
    }
}
