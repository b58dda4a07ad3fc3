package org.debye.md;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.debye.core.Atom;
import org.debye.core.Coordinates;
import org.debye.core.InputException;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.core.SolventModel;
import org.debye.core.Topology;
import org.debye.core.forcefield.ForceField;
import org.debye.core.internal.Internal;
import org.debye.core.internal.modes.Hessian;
import org.debye.md.internal.Eigenvalues;
import org.debye.md.internal.Superposition;
import org.ejml.data.DGrowArray;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.jspecify.annotations.Nullable;

/** Harmonic frequencies about a minimum, in vacuum or in a solvent that has forces. Immutable. */
public final class NormalModes {
    /** cm⁻¹ for an eigenvalue of 1 kcal/(mol Å² amu). */
    public static final double WAVE_NUMBER = 108.587;

    /** Å. The solvent's force is smooth, so in single precision it is rounding that calls for a long step. */
    private static final double SINGLE_STEP = 1e-2;

    private static final double DOUBLE_STEP = 1e-4;

    /** Below this many atoms, plain code takes no longer than compiling the kernels would. */
    private static final int ATOMS_WORTH_VECTORS = 200;

    private static final double TIGHTER = 100;

    private final ForceField field;
    private final @Nullable SolventModel solvent;

    private NormalModes(ForceField field, @Nullable SolventModel solvent) {
        this.field = field;
        this.solvent = solvent;
    }

    public static NormalModes in(ForceField field) {
        return new NormalModes(field, null);
    }

    public static NormalModes in(ForceField field, SolventModel solvent) {
        return new NormalModes(field, solvent);
    }

    /**
     * Goes on in double precision where single does not reach the tolerance. Then it aims well below the tolerance:
     * L-BFGS may meet it on a flat shoulder, where the softest modes, and with them the entropy, are far off.
     */
    public Minimum minimise(Topology topology, Coordinates start, Minimiser minimiser, Precision precision) {
        Precision used = suitable(topology, precision);
        Minimum minimum = minimiser.minimise(topology, potential(topology, used), start);
        if (used == Precision.SINGLE && minimum.status() == Minimum.Status.STALLED) {
            return minimiser.minimise(topology, potential(topology, Precision.DOUBLE), minimum.positions());
        }
        if (minimum.status() != Minimum.Status.CONVERGED) {
            return minimum;
        }
        Minimum deeper = minimiser
                .withGradientTolerance(minimiser.gradientTolerance / TIGHTER)
                .minimise(topology, potential(topology, used), minimum.positions());
        return deeper.rmsGradient() > minimiser.gradientTolerance
                ? minimum
                : new Minimum(
                        deeper.positions(),
                        deeper.energies(),
                        deeper.rmsGradient(),
                        deeper.largestGradient(),
                        deeper.largestAtom(),
                        minimum.evaluations() + deeper.evaluations(),
                        Minimum.Status.CONVERGED);
    }

    private static Precision suitable(Topology topology, Precision precision) {
        return topology.atomCount() < ATOMS_WORTH_VECTORS ? Precision.DOUBLE : precision;
    }

    private Potential potential(Topology topology, Precision precision) {
        Potential gas = field.bind(topology, precision);
        return solvent == null ? gas : gas.plus(solvent.bind(topology, precision));
    }

    /** What {@link #waveNumbers} holds: the matrix, and the library's copy. */
    @Internal
    public static double bytes(Topology topology) {
        return 2 * 8 * Math.pow(3.0 * topology.atomCount(), 2);
    }

    /** All 3N, ascending, in cm⁻¹; an imaginary one is negative, and the rigid motions are 0. The force field is always in double precision. */
    public double[] waveNumbers(Topology topology, Coordinates minimum, Precision precision) {
        double[] masses = topology.perAtom(Atom::mass);
        for (int atom = 0; atom < masses.length; atom++) {
            if (!(masses[atom] > 0)) {
                throw new InputException(topology.source() + ": " + topology.describe(atom)
                        + " has no mass, so there are no normal modes");
            }
        }
        Hessian hessian = new Hessian(minimum);
        field.addTo(hessian, topology);
        if (solvent != null) {
            Precision chosen = suitable(topology, precision);
            hessian.addDifferences(
                    solvent.bind(topology, chosen), chosen == Precision.SINGLE ? SINGLE_STEP : DOUBLE_STEP);
        }
        int size = 3 * masses.length;
        DMatrixRMaj matrix = DMatrixRMaj.wrap(size, size, hessian.symmetric());
        double[] scales = IntStream.range(0, size)
                .mapToDouble(k -> 1 / Math.sqrt(masses[k / 3]))
                .toArray();
        CommonOps_DDRM.multRows(scales, matrix);
        CommonOps_DDRM.multCols(matrix, scales);
        project(matrix, rigidMotions(masses, minimum));
        return Arrays.stream(Eigenvalues.ofSymmetric(matrix))
                .map(value -> WAVE_NUMBER * Math.copySign(Math.sqrt(Math.abs(value)), value))
                .toArray();
    }

    @Override
    public String toString() {
        return field + (solvent == null ? "" : "; " + solvent.settings());
    }

    /** Orthonormal columns, weighted by the roots of the masses. */
    private static DMatrixRMaj rigidMotions(double[] masses, Coordinates positions) {
        double[] centre = Superposition.centre(positions, masses);
        DMatrixRMaj motions = new DMatrixRMaj(3 * masses.length, 6);
        for (int k = 0; k < motions.numRows; k++) {
            double root = Math.sqrt(masses[k / 3]);
            int next = (k + 1) % 3;
            int last = (k + 2) % 3;
            motions.set(k, k % 3, root);
            motions.set(k, 3 + next, root * (positions.array()[k - k % 3 + last] - centre[last]));
            motions.set(k, 3 + last, -root * (positions.array()[k - k % 3 + next] - centre[next]));
        }
        DMatrixRMaj basis = new DMatrixRMaj(1, 1);
        DGrowArray sizes = new DGrowArray();
        SingularOps_DDRM.svd(motions, basis, sizes, new DMatrixRMaj(1, 1));
        // A linear molecule has only five, and an atom three.
        int count = (int) IntStream.range(0, sizes.length)
                .filter(k -> sizes.data[k] > 1e-3 * sizes.data[0])
                .count();
        return CommonOps_DDRM.extract(basis, 0, basis.numRows, 0, count);
    }

    /**
     * H becomes (1 − QQᵀ) H (1 − QQᵀ). A hair off the minimum, a rotation may otherwise come out imaginary, and a true mode would be dropped in its place.
     */
    private static void project(DMatrixRMaj matrix, DMatrixRMaj motions) {
        DMatrixRMaj images = CommonOps_DDRM.mult(matrix, motions, null);
        CommonOps_DDRM.multAdd(-0.5, motions, CommonOps_DDRM.multTransA(motions, images, null), images);
        CommonOps_DDRM.multAddTransB(-1, motions, images, matrix);
        CommonOps_DDRM.multAddTransB(-1, images, motions, matrix);
    }
}
