package org.debye.md.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.debye.core.Atom;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.Potential;
import org.debye.core.Topology;
import org.debye.core.internal.text.Checks;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * Stands in for a costly potential between its evaluations. For each atom, the weights that best give its present surroundings
 * from earlier ones are applied to its earlier forces (Luchko et al., J. Chem. Theory Comput. 6, 607, 2010). This does not
 * conserve energy, and needs a friction of 10 to 20/ps.
 */
public final class ForceExtrapolation implements Potential {
    /** What describes an atom's surroundings. */
    public enum Fit {
        /** Positions from the centre of mass. */
        POSITIONS,
        DISTANCES,
        /** Positions from the atom. */
        OFFSETS
    }

    private record Sample(double[] xyz, double[] forces) {}

    private final double[] masses;
    private final Potential costly;
    private final int size;
    private final Fit fit;
    private final double cutoff;
    private final boolean zeroNetForce;
    /** The newest comes last. */
    private final List<Sample> basis = new ArrayList<>();

    private boolean wanted = true;
    private boolean evaluated;

    /** Keeps {@code size} evaluations, and fits the atoms within {@code cutoff} Å of each. */
    public ForceExtrapolation(
            Topology topology, Potential costly, int size, Fit fit, double cutoff, boolean zeroNetForce) {
        masses = topology.perAtom(Atom::mass);
        this.costly = costly;
        this.size = (int) Checks.positive("the size of the basis", size);
        this.fit = fit;
        this.cutoff = Checks.reach("the cutoff", cutoff);
        this.zeroNetForce = zeroNetForce;
    }

    /** Whether the next forces come from the potential itself. They always do until the basis is full. */
    public void setEvaluating(boolean next) {
        wanted = next;
    }

    /** Whether the last forces did. Extrapolated ones come with an energy of 0. */
    public boolean wasEvaluated() {
        return evaluated;
    }

    @Override
    public Energies energy(Coordinates positions) {
        return costly.energy(positions);
    }

    @Override
    public Energies energyAndForces(Coordinates positions, Forces forces) {
        double[] xyz = positions.array().clone();
        RigidMotion.shift(xyz, masses, new double[3]);
        Forces own = new Forces(masses.length);
        Energies energies = Energies.ZERO;
        evaluated = wanted || basis.size() < size;
        if (evaluated) {
            energies = costly.energyAndForces(positions, own);
            basis.removeIf(sample -> Arrays.equals(sample.xyz, xyz));
            basis.add(new Sample(xyz, own.array()));
            basis.subList(0, Math.max(0, basis.size() - size)).clear();
        } else {
            extrapolate(xyz, own.array());
        }
        Arrays.setAll(forces.array(), k -> forces.array()[k] + own.array()[k]);
        return energies;
    }

    private void extrapolate(double[] xyz, double[] forces) {
        Coordinates newest = Coordinates.wrap(basis.get(size - 1).xyz);
        int[] earlier = new int[0];
        double[] weights = new double[0];
        double[] net = new double[3];
        for (int atom = 0; atom < masses.length; atom++) {
            int centre = atom;
            int[] near = IntStream.range(0, masses.length)
                    .filter(other -> newest.distanceSquared(centre, other) <= cutoff * cutoff)
                    .toArray();
            weights = fit == Fit.POSITIONS && Arrays.equals(near, earlier) ? weights : weights(xyz, atom, near);
            earlier = near;
            for (int k = 0; k < 3 * size; k++) {
                double part = weights[k / 3] * basis.get(k / 3).forces[3 * atom + k % 3];
                forces[3 * atom + k % 3] += part;
                net[k % 3] += part;
            }
        }
        double mass = Arrays.stream(masses).sum();
        for (int k = 0; k < forces.length && zeroNetForce; k++) {
            forces[k] -= net[k % 3] * masses[k / 3] / mass;
        }
    }

    /** By least squares, and the smallest of them if several fit. */
    private double[] weights(double[] xyz, int atom, int[] near) {
        double[] present = describe(xyz, atom, near);
        DMatrixRMaj samples = new DMatrixRMaj(present.length, size);
        for (int column = 0; column < size; column++) {
            double[] sample = describe(basis.get(column).xyz, atom, near);
            for (int row = 0; row < sample.length; row++) {
                samples.set(row, column, sample[row]);
            }
        }
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.pseudoInverse(true);
        DMatrixRMaj weights = new DMatrixRMaj(size, 1);
        if (!solver.setA(samples)) {
            throw new IllegalStateException("the earlier positions cannot be fitted");
        }
        solver.solve(DMatrixRMaj.wrap(present.length, 1, present), weights);
        return weights.data;
    }

    private double[] describe(double[] xyz, int atom, int[] near) {
        return fit == Fit.DISTANCES
                ? Arrays.stream(near)
                        .mapToDouble(other -> Math.sqrt(Coordinates.wrap(xyz).distanceSquared(atom, other)))
                        .toArray()
                : IntStream.range(0, 3 * near.length)
                        .mapToDouble(
                                k -> xyz[3 * near[k / 3] + k % 3] - (fit == Fit.OFFSETS ? xyz[3 * atom + k % 3] : 0))
                        .toArray();
    }
}
