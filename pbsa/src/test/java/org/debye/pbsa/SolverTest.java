package org.debye.pbsa;

import static org.debye.pbsa.Examples.ALANINE;
import static org.debye.pbsa.Examples.COMPLEX;
import static org.debye.pbsa.Examples.KIRKWOOD;
import static org.debye.pbsa.Examples.WATER;
import static org.debye.pbsa.Examples.ion;
import static org.debye.pbsa.Examples.peptide;
import static org.debye.pbsa.Examples.polar;
import static org.debye.pbsa.Examples.solve;
import static org.debye.pbsa.Examples.spheres;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import no.uib.cipr.matrix.DenseVector;
import no.uib.cipr.matrix.sparse.CG;
import no.uib.cipr.matrix.sparse.CompRowMatrix;
import no.uib.cipr.matrix.sparse.DefaultIterationMonitor;
import no.uib.cipr.matrix.sparse.DiagonalPreconditioner;
import no.uib.cipr.matrix.sparse.IterativeSolverNotConvergedException;
import org.debye.core.Coordinates;
import org.debye.core.InputException;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.core.internal.threads.Team;
import org.debye.formats.Structure;
import org.debye.pbsa.internal.grid.Checkerboard;
import org.debye.pbsa.internal.grid.Workspace;
import org.debye.pbsa.internal.solver.Stencil;
import org.debye.pbsa.internal.sums.FaceSums;
import org.debye.pbsa.internal.surface.Spheres;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SolverTest {
    @ParameterizedTest
    @EnumSource
    void solversAgree(PbSolver solver) {
        for (PoissonBoltzmann model :
                List.of(WATER, WATER.withSalt(0.15), WATER.withSalt(0.15).withNonlinearEquation(true))) {
            assertEquals(polar(model, KIRKWOOD), polar(model.withSolver(solver), KIRKWOOD), 5e-3);
        }
    }

    @ParameterizedTest
    @EnumSource
    void solversAgreeWithMtj(PbSolver solver) throws IterativeSolverNotConvergedException {
        PbSettings settings = new PbSettings();
        settings.solver = solver;
        Workspace space = new Workspace(Precision.SINGLE, Team.ALONE, true);
        Solute solute = Solute.of(ALANINE.topology(), PbRadii.TOPOLOGY);
        Spheres atoms = solute.at(ALANINE.positions());
        Placement placement = Placement.of(settings, atoms);
        MeshPlan plan = new MeshPlan(settings, placement, atoms);
        Region region =
                new Region(settings, solute, atoms, plan.mesh(plan.lattice(0), false), new Overlaps(space), 0.1, space);
        Equation equation = new Equation(
                settings,
                placement,
                region,
                new CutEdges(region, List.of(new FaceSums(region.atoms.xyz(), solute.charges())), 1, space),
                space);
        Iteration iteration = new Iteration(settings, equation);
        iteration.converge(1e-10);

        Checkerboard board = region.mesh.board();
        CompRowMatrix matrix = assemble(equation.stencil);
        DenseVector source = new DenseVector(IntStream.range(0, board.nodeLimit())
                .mapToDouble(node -> equation.source[board.slot(node)])
                .toArray());
        DenseVector expected = new DenseVector(source.size());
        CG reference = new CG(source);
        reference.setPreconditioner(new DiagonalPreconditioner(source.size()));
        reference.getPreconditioner().setMatrix(matrix);
        reference.setIterationMonitor(new DefaultIterationMonitor(10_000, 1e-10, 0, 1e9));
        reference.solve(matrix, source, expected);
        for (int node = 0; node < board.nodeLimit(); node++) {
            assertEquals(expected.get(node), iteration.solution[board.slot(node)], 1e-3);
        }
    }

    private static CompRowMatrix assemble(Stencil stencil) {
        Checkerboard board = stencil.board();
        int size = board.nodeLimit();
        int[][] columns = IntStream.range(0, size)
                .mapToObj(node -> IntStream.rangeClosed(-3, 3)
                        .map(side -> side == 0 ? node : node + Integer.signum(side) * board.stride(Math.abs(side) - 1))
                        .filter(other -> other >= 0 && other < size)
                        .toArray())
                .toArray(int[][]::new);
        CompRowMatrix matrix = new CompRowMatrix(size, size, columns);
        for (int node = 0; node < size; node++) {
            matrix.add(node, node, stencil.leak()[board.slot(node)]);
            for (int axis = 0; axis < 3; axis++) {
                double link = stencil.conductance(axis)[board.slot(node)];
                int other = node + board.stride(axis);
                if (link > 0) {
                    matrix.add(node, node, link);
                    matrix.add(other, other, link);
                    matrix.add(node, other, -link);
                    matrix.add(other, node, -link);
                }
            }
            // Padding has no edges.
            matrix.set(node, node, matrix.get(node, node) > 0 ? matrix.get(node, node) : 1);
        }
        return matrix;
    }

    @Test
    void multigridNeedsNoMoreIterationsOnFinerGrids() {
        int coarse = solve(WATER.withSpacing(0.5), ALANINE).iterations();
        assertTrue(solve(WATER.withSpacing(0.125), ALANINE).iterations() <= coarse + 1);
        PoissonBoltzmann plain = WATER.withSolver(PbSolver.CONJUGATE_GRADIENTS);
        assertTrue(solve(plain.withSpacing(0.25), ALANINE).iterations()
                > 1.4 * solve(plain, ALANINE).iterations());
    }

    @Test
    void threadsAndEarlierFramesChangeNoDigit() {
        PoissonBoltzmann model = WATER.withSalt(0.15);
        Structure peptide = peptide();
        Potential used = model.withThreads(2).bind(peptide.topology(), Precision.SINGLE);
        used.energy(Coordinates.wrap(
                Arrays.stream(peptide.positions().array()).map(x -> 1.2 * x).toArray()));
        assertEquals(polar(model, peptide), used.energy(peptide.positions()).total());
    }

    @Test
    void energyIsInvariant() {
        double[] xyz = ALANINE.positions().array();
        int count = xyz.length / 3;
        Structure reversed = spheres(IntStream.range(0, count)
                .map(k -> count - 1 - k)
                .mapToObj(k -> new double[] {
                    xyz[3 * k] + 4000,
                    xyz[3 * k + 1] - 7.5,
                    xyz[3 * k + 2],
                    ALANINE.topology().atom(k).charge(),
                    ALANINE.topology().atom(k).radius()
                })
                .toArray(double[][]::new));
        assertEquals(polar(WATER, ALANINE), polar(WATER, reversed), 1e-3);
        assertEquals(
                polar(WATER, ALANINE),
                polar(
                        WATER,
                        new Structure(
                                ALANINE.topology(),
                                Coordinates.wrap(
                                        Arrays.stream(xyz).map(x -> x + 0.19).toArray()))),
                0.05);
    }

    @Test
    void failuresAreErrors() {
        assertTrue(assertThrows(InputException.class, () -> polar(WATER.withSpacing(0.002), COMPLEX))
                .getMessage()
                .contains("would fit"));
        assertTrue(assertThrows(InputException.class, () -> polar(WATER, ion(1e30, 2)))
                .getMessage()
                .contains("did not converge"));
        Structure stray = spheres(new double[] {0, 0, 0, 0, 2}, new double[] {3, 0, 0, 1, 0});
        assertTrue(assertThrows(InputException.class, () -> polar(WATER, stray))
                .getMessage()
                .contains("atom 2"));
    }

    /** Gauss's law fails unless the cell that holds the charge counts as solute. */
    @Test
    void chargeInACellWhoseNodeIsOutside() {
        assertEquals(
                -(1 - 1 / 80.0),
                solve(WATER.withSpacing(1), spheres(new double[] {0.5, 0.5, 0.4, 1, 0.7}))
                        .surfaceCharge(),
                2e-3);
    }

    /** Splitting every charge in two changes nothing but the count, which then calls for the tree code. */
    @Test
    void treeCodeKeepsTheEnergy() {
        double[] xyz = COMPLEX.positions().array();
        Structure split = spheres(IntStream.range(0, 2 * xyz.length / 3)
                .map(k -> k / 2)
                .mapToObj(k -> new double[] {
                    xyz[3 * k],
                    xyz[3 * k + 1],
                    xyz[3 * k + 2],
                    COMPLEX.topology().atom(k).charge() / 2,
                    COMPLEX.topology().atom(k).radius()
                })
                .toArray(double[][]::new));
        assertEquals(polar(WATER, COMPLEX), polar(WATER, split), 0.1);
    }
}
