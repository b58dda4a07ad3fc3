package org.debye.pbsa.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.debye.pbsa.internal.grid.Axis;
import org.debye.pbsa.internal.grid.Mesh;

import static org.debye.pbsa.internal.grid.Checkerboard.BLACK;
import static org.debye.pbsa.internal.grid.Checkerboard.RED;

/** One symmetric V-cycle of cell-centred multigrid with red-black Gauss-Seidel smoothing. */
final class Multigrid implements Preconditioner {
    private static final int COARSEST_NODES = 27;
    private static final int COARSE_SWEEPS = Integer.getInteger("cs", 2);
    private static final int FINE_SWEEPS = Integer.getInteger("fs", 1);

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
    public void apply(float[] r, float[] z) {
        cycle(0, finest, r, z);
    }

    private void cycle(int level, Stencil stencil, float[] source, float[] x) {
        // Coarse grids are cheap, and more sweeps there keep the iteration count level as grids are added.
        int sweeps = level == 0 ? FINE_SWEEPS : COARSE_SWEEPS * level;
        stencil.divide(RED, source, x);
        for (int half = 1; half < 2 * sweeps; half++) {
            stencil.relax(half & 1, source, x);
        }
        if (level < grids.size()) {
            CoarseGrid coarse = grids.get(level);
            stencil.openResidual(RED, source, x, residuals.get(level));
            coarse.restrict(residuals.get(level));
            cycle(level + 1, coarse.stencil, coarse.source, coarse.solution);
            coarse.prolong(x);
        }
        for (int sweep = 0; sweep < sweeps; sweep++) {
            stencil.relax(BLACK, source, x);
            stencil.relax(RED, source, x);
        }
    }

    @Override
    public double shortfall() {
        return 2;
    }
}
