package org.debye.pbsa.internal.solver;

import static org.debye.pbsa.internal.grid.Checkerboard.BLACK;
import static org.debye.pbsa.internal.grid.Checkerboard.RED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.debye.pbsa.internal.grid.Axis;
import org.debye.pbsa.internal.grid.Mesh;

/** One symmetric V-cycle of cell-centred multigrid with red-black Gauss-Seidel smoothing. */
final class Multigrid implements Preconditioner {
    private static final int COARSEST_NODES = 27;
    private static final int FINE_SWEEPS = 2;

    private final Stencil finest;
    private final List<CoarseGrid> grids = new ArrayList<>();
    private final List<float[]> residuals = new ArrayList<>();

    Multigrid(Stencil finest, Mesh mesh) {
        this.finest = finest;
        Merging[] cells = new Merging[3];
        double narrowest = Double.MAX_VALUE;
        for (int a = 0; a < 3; a++) {
            Axis axis = mesh.axis(a);
            double[] widths = new double[axis.count()];
            Arrays.setAll(widths, axis::width);
            cells[a] = Merging.of(axis.nodes(), widths, 0);
            narrowest = Math.min(narrowest, mesh.core().spacing(a));
        }
        Stencil fine = finest;
        for (double widest = 3.1 * narrowest; size(cells) > COARSEST_NODES; widest *= 2) {
            Merging[] merged = new Merging[3];
            for (int a = 0; a < 3; a++) {
                merged[a] = Merging.of(cells[a].nodes(), cells[a].widths(), widest);
            }
            if (size(merged) < size(cells)) {
                residuals.add(fine.sweeps().newVector());
                CoarseGrid grid = new CoarseGrid(fine, merged);
                grids.add(grid);
                fine = grid.stencil;
                cells = merged;
            }
        }
    }

    private static int size(Merging[] cells) {
        return cells[0].nodes().length * cells[1].nodes().length * cells[2].nodes().length;
    }

    @Override
    public void prepare() {
        grids.forEach(CoarseGrid::assemble);
    }

    @Override
    public double apply(List<Sweeps.Stage> before, float[] r, float[] z) {
        descend(0, new ArrayList<>(before), finest, r, z);
        for (int level = 1; level <= grids.size(); level++) {
            CoarseGrid grid = grids.get(level - 1);
            grid.restrict(residuals.get(level - 1));
            descend(level, new ArrayList<>(), grid.stencil, grid.source, grid.solution);
        }
        for (int level = grids.size(); level > 0; level--) {
            CoarseGrid grid = grids.get(level - 1);
            grid.stencil.sweeps().run(ascent(level, grid.stencil, grid.source, grid.solution));
            grid.prolong(level == 1 ? z : grids.get(level - 2).solution);
        }
        List<Sweeps.Stage> last = ascent(0, finest, r, z);
        last.addAll(finest.sweeps().dotting(r, z));
        return finest.sweeps().run(last);
    }

    /** Coarse grids are cheap, and more sweeps there keep the iteration count level as grids are added. */
    private static int sweeps(int level) {
        return FINE_SWEEPS + level;
    }

    private void descend(int level, List<Sweeps.Stage> stages, Stencil stencil, float[] source, float[] x) {
        stages.add(stencil.divide(RED, source, x));
        for (int half = 1; half < 2 * sweeps(level); half++) {
            stages.add(stencil.relax(half & 1, source, x));
        }
        if (level < grids.size()) {
            stages.add(new Sweeps.Stage(RED, true, stencil.openResidual(source, x, residuals.get(level))));
        }
        stencil.sweeps().run(stages);
    }

    private static List<Sweeps.Stage> ascent(int level, Stencil stencil, float[] source, float[] x) {
        List<Sweeps.Stage> stages = new ArrayList<>();
        for (int sweep = 0; sweep < sweeps(level); sweep++) {
            stages.add(stencil.relax(BLACK, source, x));
            stages.add(stencil.relax(RED, source, x));
        }
        return stages;
    }

    @Override
    public double shortfall() {
        return 2;
    }
}
