package org.debye.pbsa;

import static org.debye.pbsa.Equation.FOUR_PI_K;

import org.debye.core.InputException;
import org.debye.pbsa.internal.grid.Mesh;
import org.debye.pbsa.internal.solver.LinearSolver;
import org.debye.pbsa.internal.solver.Stencil;
import org.debye.pbsa.internal.solver.Sweeps;

/** Brings an {@link Equation} to its solution, by Newton's method if it is nonlinear. */
final class Iteration {

    private static final int MOST_LINEAR_PASSES = 12;
    private static final int MOST_NEWTON_STEPS = 80;

    final float[] solution;

    /** The iterations of the linear solver so far. */
    int count;

    private final PbSettings settings;
    private final Equation equation;
    private final Stencil stencil;
    private final Sweeps sweeps;
    private final LinearSolver solver;
    private final float[] residual;
    private final float[] change;

    /** The leaks without the ions, for the nonlinear equation. */
    private final float[] walls;

    Iteration(PbSettings settings, Equation equation) {
        this.settings = settings;
        this.equation = equation;
        stencil = equation.stencil;
        sweeps = stencil.sweeps();
        solution = sweeps.newVector();
        residual = sweeps.newVector();
        change = sweeps.newVector();
        solver = settings.solver.on(stencil, equation.region.mesh);
        walls = settings.isNonlinear() ? sweeps.newVector() : new float[0];
        if (settings.isNonlinear()) {
            sweeps.copy(stencil.leak(), walls);
        } else {
            solver.prepare();
        }
    }

    /** Goes on until the error in the energy is about this, in kcal/mol. */
    void converge(double energyError) {
        double tolerance = 2 * FOUR_PI_K * energyError;
        for (int pass = 0; pass < (settings.isNonlinear() ? MOST_NEWTON_STEPS : MOST_LINEAR_PASSES); pass++) {
            if ((settings.isNonlinear() ? newtonStep(tolerance) : linearPass(tolerance)) <= tolerance) {
                return;
            }
        }
        throw new InputException("the " + (settings.isNonlinear() ? "nonlinear " : "")
                + "Poisson-Boltzmann equation did not converge in " + count
                + " iterations; "
                + (settings.solver == PbSolver.MULTIGRID
                        ? "look for extreme charges, radii or dielectric constants, or try another spacing"
                        : "leave out solvopt, so that multigrid runs"));
    }

    /** Each pass solves for a correction, so single precision does not limit the result. */
    private double linearPass(double tolerance) {
        stencil.residual(equation.source, solution, residual);
        if (settings.isPeriodic() && !settings.hasSalt()) {
            neutralise();
        }
        LinearSolver.Outcome outcome = solver.solve(residual, change, tolerance);
        count += outcome.iterations();
        sweeps.addScaled(solution, 1, change, solution);
        return outcome.error();
    }

    /** A uniform background cancels the cell's charge. */
    private void neutralise() {
        Mesh mesh = equation.region.mesh;
        double[] sum = new double[1];
        mesh.forEach((node, i, j, k) -> sum[0] += residual[mesh.board().slot(node)]);
        float mean = (float) (sum[0] / (double) mesh.core().size());
        mesh.forEach((node, i, j, k) -> residual[mesh.board().slot(node)] -= mean);
    }

    /** Returns the squared size of the step. */
    private double newtonStep(double tolerance) {
        sweeps.copy(walls, stencil.leak());
        stencil.residual(equation.source, solution, residual);
        Electrolyte salt = settings.salt;
        double screening = salt.screening();
        sweeps.overAll((from, end, worker) -> {
            double[] moments = new double[3];
            for (int slot = from; slot < end; slot++) {
                if (equation.ionVolume[slot] > 0) {
                    salt.excess(solution[slot], moments);
                    residual[slot] += (float) (FOUR_PI_K * equation.ionVolume[slot] * moments[1]);
                    stencil.leak()[slot] += (float)
                            (equation.ionVolume[slot] * (screening + FOUR_PI_K * moments[2] / salt.thermalEnergy()));
                }
            }
            return 0;
        });
        solver.prepare();
        LinearSolver.Outcome outcome = solver.solve(residual, change, tolerance / 4);
        count += outcome.iterations();
        double unit = salt.thermalPotential();
        // What the linearisation missed at the ions is the next step's residual, so it measures what is left.
        return outcome.error()
                + sweeps.overAll((from, end, worker) -> {
                    double missed = 0;
                    for (int slot = from; slot < end; slot++) {
                        double step = change[slot];
                        if (equation.ionVolume[slot] > 0) {
                            missed += stencil.leak()[slot] * step * step * Math.min(1, step * step / (unit * unit));
                            solution[slot] =
                                    (float) (unit * limited(solution[slot] / unit, (solution[slot] + step) / unit));
                        } else {
                            solution[slot] += change[slot];
                        }
                    }
                    return missed;
                });
    }

    /** A step up an exponential is taken in the concentration rather than the potential, so it cannot overshoot. */
    private static double limited(double from, double to) {
        double base = Math.max(1, from * to > 0 ? Math.abs(from) : 0);
        return Math.abs(to) <= base ? to : Math.copySign(base + Math.log(1 + Math.abs(to) - base), to);
    }

    /** The first-order error of an energy that is stationary at the solution, kcal/mol. */
    double energyCorrection() {
        return sweeps.dot(solution, residual) / (2 * FOUR_PI_K);
    }
}
