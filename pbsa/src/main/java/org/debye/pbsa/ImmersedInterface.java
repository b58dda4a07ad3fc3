package org.debye.pbsa;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import no.uib.cipr.matrix.DenseVector;
import no.uib.cipr.matrix.sparse.BiCGstab;
import no.uib.cipr.matrix.sparse.CompRowMatrix;
import no.uib.cipr.matrix.sparse.DefaultIterationMonitor;
import no.uib.cipr.matrix.sparse.ILU;
import no.uib.cipr.matrix.sparse.IterativeSolverNotConvergedException;
import org.debye.core.InputException;
import org.debye.core.Units;
import org.debye.pbsa.internal.grid.Checkerboard;
import org.debye.pbsa.internal.surface.Points;

/**
 * The immersed-interface method (LeVeque and Li, SIAM J. Numer. Anal. 31, 1019, 1994). Nodes beside the surface get 27-point
 * rows, which make the matrix unsymmetric. Where the surface is too sharp for such a row, the default scheme's stays.
 */
final class ImmersedInterface {
    /** The matrix, its incomplete factors and the Krylov vectors. */
    static final double BYTES_PER_NODE = 520;

    private static final int MOST_ITERATIONS = 5000;

    /** The start is the default scheme's solution, so this is relative to the difference between the two. */
    private static final double TOLERANCE = 1e-7;

    /** In spacings: the step of the differences that give the curvature. */
    private static final double PROBING = 0.02;

    /** Σ weight × (u at the row's own node − u at another) + leak × u = source. The own node comes first. */
    private record Row(int[] nodes, double[] weights, double leak, double source) {}

    private final PbSettings settings;
    private final Solute solute;
    private final Equation equation;
    private final Region region;
    private final Checkerboard board;
    private final double spacing;

    ImmersedInterface(PbSettings settings, Solute solute, Equation equation) {
        this.settings = settings;
        this.solute = solute;
        this.equation = equation;
        region = equation.region;
        board = region.mesh.board();
        spacing = region.mesh.spacing();
    }

    /** Replaces the values, and returns the iterations. */
    int solve(float[] values) {
        Row[] rows = new Row[board.nodeLimit()];
        Arrays.setAll(rows, this::regular);
        nearestEdges().forEach((node, edge) -> irregular(rows[node], edge).ifPresent(row -> rows[node] = row));
        int[][] columns = new int[rows.length][];
        Arrays.setAll(columns, node -> rows[node].nodes.clone());
        CompRowMatrix matrix = new CompRowMatrix(rows.length, rows.length, columns);
        DenseVector residual = new DenseVector(rows.length);
        for (int node = 0; node < rows.length; node++) {
            residual.set(node, enter(rows[node], matrix, values));
        }
        Arrays.fill(rows, null);
        DenseVector change = new DenseVector(rows.length);
        ILU factors = new ILU(matrix.copy());
        factors.setMatrix(matrix);
        BiCGstab solver = new BiCGstab(residual);
        solver.setPreconditioner(factors);
        solver.setIterationMonitor(new DefaultIterationMonitor(MOST_ITERATIONS, TOLERANCE, 1e-30, 1e8));
        try {
            solver.solve(matrix, residual, change);
        } catch (IterativeSolverNotConvergedException e) {
            throw new InputException(
                    "the immersed-interface equations did not converge in " + e.getIterations()
                            + " iterations; try another spacing, or ipb=2",
                    e);
        }
        for (int node = 0; node < rows.length; node++) {
            values[board.slot(node)] += (float) change.get(node);
        }
        return solver.getIterationMonitor().iterations();
    }

    /** Stores a row, scaled to a unit diagonal, and returns its residual. */
    private double enter(Row row, CompRowMatrix matrix, float[] values) {
        int node = row.nodes[0];
        double diagonal = row.leak + Arrays.stream(row.weights).sum();
        double own = values[board.slot(node)];
        double residual = row.source - row.leak * own;
        matrix.set(node, node, 1);
        for (int k = 1; k < row.nodes.length; k++) {
            matrix.set(node, row.nodes[k], -row.weights[k] / diagonal);
            residual -= row.weights[k] * (own - values[board.slot(row.nodes[k])]);
        }
        return diagonal > 0 ? residual / diagonal : 0;
    }

    private Row regular(int node) {
        int[] nodes = new int[7];
        double[] weights = new double[7];
        nodes[0] = node;
        int count = 1;
        for (int side = 0; side < 6; side++) {
            nodes[count] = node + (side % 2 == 0 ? 1 : -1) * board.stride(side / 2);
            weights[count] = equation.stencil.conductance(side / 2)[board.slot(Math.min(node, nodes[count]))];
            count += weights[count] > 0 ? 1 : 0;
        }
        return new Row(
                Arrays.copyOf(nodes, count),
                Arrays.copyOf(weights, count),
                equation.stencil.leak()[board.slot(node)],
                equation.source[board.slot(node)]);
    }

    /** For each node at the end of a cut edge, the edge whose crossing is nearest. */
    private Map<Integer, Integer> nearestEdges() {
        CutEdges edges = equation.edges;
        Map<Integer, Integer> nearest = new TreeMap<>();
        for (int edge = 0; edge < edges.count; edge++) {
            nearest.merge(edges.inner[edge], edge, (a, b) -> edges.toSurface[a] <= edges.toSurface[b] ? a : b);
            nearest.merge(
                    edges.outer[edge],
                    edge,
                    (a, b) -> edges.length[a] - edges.toSurface[a] <= edges.length[b] - edges.toSurface[b] ? a : b);
        }
        return nearest;
    }

    private Optional<Row> irregular(Row usual, int edge) {
        double[] origin = equation.edges.crossing(edge);
        double[][] frame = frame(origin);
        int[] nodes = neighbourhood(usual.nodes[0]);
        double[][] places = new double[nodes.length][];
        boolean[] inside = new boolean[nodes.length];
        double[] start = new double[nodes.length];
        double[] freedom = new double[nodes.length];
        double unit = settings.soluteDielectric * spacing;
        double ratio = settings.soluteDielectric / settings.solventDielectric;
        double[] point = new double[3];
        for (int k = 0; k < nodes.length; k++) {
            if (nodes[k] < 0 || nodes[k] >= board.nodeLimit() || region.annexed.get(nodes[k])) {
                return Optional.empty();
            }
            region.mesh.position(nodes[k], point, 0);
            places[k] = inFrame(point, origin, frame);
            inside[k] = region.inside[nodes[k]] != 0;
            freedom[k] = inside[0] || inside[k] ? 1 : 1 / ratio;
            for (int n = 1; n < usual.nodes.length; n++) {
                start[k] += usual.nodes[n] == nodes[k] ? usual.weights[n] / unit : 0;
            }
        }
        InterfaceStencil stencil = new InterfaceStencil(ratio, bend(origin, frame));
        return stencil.weights(places, inside, start, freedom).map(weights -> {
            // The unknown inside lacks the Coulomb potential, whose continuation outside is known.
            double[] known = stencil.across(coulomb(origin, frame));
            double own = inside[0] ? 0 : InterfaceStencil.valueAt(known, places[0]);
            double source = 0;
            for (int k = 1; k < nodes.length; k++) {
                weights[k] *= unit;
                source += weights[k] * (own - (inside[k] ? 0 : InterfaceStencil.valueAt(known, places[k])));
            }
            return new Row(nodes, weights, usual.leak, source);
        });
    }

    private int[] neighbourhood(int node) {
        int[] steps = {0, 1, -1};
        return IntStream.range(0, 27)
                .map(k -> node + board.node(steps[k % 3], steps[k / 3 % 3], steps[k / 9]))
                .toArray();
    }

    private double[][] frame(double[] point) {
        double[] normal = new double[3];
        region.boundary.level(point, normal);
        double[] first =
                Points.cross(normal, Math.abs(normal[0]) < 0.6 ? new double[] {1, 0, 0} : new double[] {0, 1, 0});
        Points.normalise(first);
        return new double[][] {normal, first, Points.cross(normal, first)};
    }

    private double[] inFrame(double[] point, double[] origin, double[][] frame) {
        double[] place = new double[3];
        Arrays.setAll(place, axis -> (Points.dot(point, frame[axis]) - Points.dot(origin, frame[axis])) / spacing);
        return place;
    }

    /** From how the normal turns along the two tangents. */
    private double[] bend(double[] origin, double[][] frame) {
        double[][] turn = new double[2][3];
        double[] normal = new double[3];
        for (int k = 0; k < 4; k++) {
            double sign = k % 2 == 0 ? 1 : -1;
            double[] point = origin.clone();
            Points.addTo(point, 0, sign * PROBING * spacing, frame[1 + k / 2]);
            region.boundary.level(point, normal);
            Points.addTo(turn[k / 2], 0, -sign / (2 * PROBING), normal);
        }
        return new double[] {
            Points.dot(turn[0], frame[1]),
            Points.dot(turn[1], frame[2]),
            (Points.dot(turn[0], frame[2]) + Points.dot(turn[1], frame[1])) / 2
        };
    }

    private double[] coulomb(double[] origin, double[][] frame) {
        double[] expansion = new double[InterfaceStencil.TERMS];
        for (int atom = 0; atom < solute.charges().length; atom++) {
            double[] d = inFrame(Arrays.copyOfRange(region.atoms.xyz(), 3 * atom, 3 * atom + 3), origin, frame);
            double squared = Points.dot(d, d);
            double value =
                    Units.COULOMB * solute.charges()[atom] / (settings.soluteDielectric * spacing * Math.sqrt(squared));
            expansion[0] += value;
            for (int axis = 0; axis < 3; axis++) {
                expansion[1 + axis] += value * d[axis] / squared;
                expansion[4 + axis] += value * (3 * d[axis] * d[axis] - squared) / (squared * squared);
                expansion[7 + axis] += 3 * value * d[axis / 2] * d[Math.min(2, axis + 1)] / (squared * squared);
            }
        }
        return expansion;
    }
}
