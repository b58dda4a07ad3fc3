package org.debye.rism;

import java.util.stream.IntStream;
import org.debye.core.Grid;
import org.debye.core.Precision;
import org.debye.core.internal.simd.Lanes;
import org.debye.core.internal.threads.Team;
import org.debye.rism.internal.grid.Layout;
import org.debye.rism.internal.grid.SlabKernels;
import org.debye.rism.internal.grid.Volume;
import org.debye.rism.internal.iteration.Expansion;
import org.debye.rism.internal.iteration.Mdiis;
import org.debye.rism.internal.iteration.Tuning;
import org.jspecify.annotations.Nullable;

/** A first guess for KH from the same box with half as many points along each axis. It saves a sixth of the work. */
final class CoarseStart {
    /** Smaller grids are solved in a moment anyway. */
    private static final int LEAST_POINTS = 500_000;

    /** Å. Twice this barely resolves a solvent's first shell. */
    private static final double WIDEST_SPACING = 0.55;

    private static final double TOLERANCE = 1e-3;
    private static final int MOST_ITERATIONS = 100;

    private CoarseStart() {}

    /** Null where it would not pay, or does not converge. */
    static @Nullable Volume guess(SoluteFields fields, double charging) {
        Layout fine = fields.scene.layout();
        if (fields.precision != Precision.SINGLE
                || fine.grid.size() < LEAST_POINTS
                || IntStream.range(0, 3).anyMatch(axis -> fine.grid.spacing(axis) > WIDEST_SPACING)) {
            return null;
        }
        SoluteFields coarse = fields.on(halved(fine.grid));
        Equation equation = coarse.equation(charging, new Expansion(1, 0));
        VectorIterate iterate = new VectorIterate(coarse.filters, equation, coarse.planesWithCore());
        Tuning tuning = fields.settings.tuning;
        Mdiis mdiis = new Mdiis(
                new Tuning(tuning.step(), tuning.basis(), tuning.restart(), MOST_ITERATIONS),
                (residual, iteration) -> {});
        return mdiis.solve(iterate, TOLERANCE, 1, 0).converged()
                ? refined(iterate.solution(), fine, fields.scene.team())
                : null;
    }

    private static Layout halved(Grid grid) {
        int[] counts = IntStream.range(0, 3)
                .map(axis -> Box.friendly(grid.count(axis) / 2.0))
                .toArray();
        return new Layout(new Grid(
                IntStream.range(0, 3)
                        .mapToDouble(axis -> grid.position(axis, 0))
                        .toArray(),
                IntStream.range(0, 3)
                        .mapToDouble(axis -> grid.spacing(axis) * grid.count(axis) / counts[axis])
                        .toArray(),
                counts));
    }

    /** Linear and periodic along each axis. */
    private static Volume refined(Volume coarse, Layout fine, Team team) {
        Layout few = coarse.layout;
        float[] rows = new float[Lanes.FIRST + coarse.layers * few.nz * few.ny * fine.row];
        for (int line = 0; line < coarse.layers * few.nz * few.ny; line++) {
            stretch(coarse.singles, few.index(0, 0, line, 0), few.nx, rows, Lanes.FIRST + line * fine.row, fine.nx);
        }
        Volume volume = new Volume(fine, coarse.layers, Precision.SINGLE);
        team.run(coarse.layers * fine.nz, (plane, worker) -> {
            double z = (double) (plane % fine.nz) * few.nz / fine.nz;
            for (int side = 0; side < 2; side++) {
                int from = Lanes.FIRST + (plane / fine.nz * few.nz + ((int) z + side) % few.nz) * few.ny * fine.row;
                addPlane(rows, from, few.ny, 1 - Math.abs((int) z + side - z), volume, plane);
            }
        });
        return volume;
    }

    private static void stretch(float[] source, int from, int few, float[] target, int to, int many) {
        float ratio = (float) few / many;
        for (int i = 0; i < many; i++) {
            int below = (int) (i * ratio);
            float start = source[from + below];
            target[to + i] = start + (i * ratio - below) * (source[from + (below + 1 < few ? below + 1 : 0)] - start);
        }
    }

    private static void addPlane(float[] rows, int from, int few, double weight, Volume volume, int plane) {
        Layout fine = volume.layout;
        for (int j = 0; j < fine.ny && weight > 0; j++) {
            double y = (double) j * few / fine.ny;
            int to = fine.index(0, 0, j, plane);
            for (int near = (int) y; near < y + 1; near++) {
                SlabKernels.addScaled(
                        volume.singles,
                        to,
                        (float) (weight * (1 - Math.abs(near - y))),
                        rows,
                        from + near % few * fine.row,
                        volume.singles,
                        to,
                        fine.row);
            }
        }
    }
}
