package org.debye.mmpbsa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.debye.core.Atom;
import org.debye.core.Coordinates;
import org.debye.core.InputException;
import org.debye.core.Topology;
import org.debye.core.Trajectory;
import org.debye.core.internal.text.Numbers;
import org.debye.md.NormalModes;
import org.debye.md.internal.Eigenvalues;
import org.debye.md.internal.Superposition;
import org.debye.trajectory.Processing;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/** Entropies from the covariance of a trajectory's positions (Karplus and Kushick, Macromolecules 14, 325, 1981). */
public final class QuasiHarmonic {
    /** cpptraj's kT at 298.15 K, kcal/mol. */
    private static final double THERMAL = 0.6;

    private final int[] atoms;
    private final double[] masses;
    private final Coordinates reference;
    private final double[] sums;

    /** Weighted offsets from the reference. Fewer frames than coordinates are kept as they are, and more are folded into the products. */
    private final List<double[]> frames = new ArrayList<>();

    private @Nullable DMatrixRMaj products;
    private long count;

    private QuasiHarmonic(Topology complex, int[] atoms, Coordinates average) {
        this.atoms = atoms;
        masses = Arrays.stream(atoms)
                .mapToDouble(atom -> complex.atom(atom).mass())
                .toArray();
        reference = average.select(atoms);
        sums = new double[3 * atoms.length];
    }

    /** Of each species and their difference, all from the complex's frames, at a temperature in K. It reads them twice. */
    public static Map<Species, Entropy> of(
            Binding binding, double temperature, Trajectory trajectory, Processing options) {
        Topology complex = binding.complex();
        double[] masses = complex.perAtom(Atom::mass);
        List<Coordinates> first = new ArrayList<>();
        double[] sum = new double[3 * masses.length];
        long count = binding.forEachFrame(trajectory, options, positions -> {
            if (first.isEmpty()) {
                first.add(positions);
            }
            double[] fitted =
                    Superposition.fitted(positions, first.get(0), masses).array();
            Arrays.setAll(sum, k -> sum[k] + fitted[k]);
        });
        double bytes = 6 * 8.0 * sum.length * (double) Math.min(count, sum.length);
        if (bytes > Runtime.getRuntime().maxMemory() || bytes > 48.0 * Integer.MAX_VALUE) {
            throw new InputException("the quasi-harmonic entropy of " + masses.length + " atoms over " + count
                    + " frames needs about " + Numbers.fixed(bytes / 1e9, 1) + " GB of memory; use fewer frames");
        }
        if (count < 10L * sum.length) {
            options.listener()
                    .warning("the quasi-harmonic entropy grows with the frames until there are far more than "
                            + sum.length + ", three for each atom, and there are " + count);
        }
        Coordinates average = Coordinates.wrap(
                Arrays.stream(sum).map(value -> value / (double) count).toArray());
        Map<Species, QuasiHarmonic> each = new EnumMap<>(Species.class);
        binding.species()
                .forEach(species -> each.put(species, new QuasiHarmonic(complex, binding.atoms(species), average)));
        binding.forEachFrame(
                trajectory, options, positions -> each.values().forEach(species -> species.add(positions)));
        Map<Species, Entropy> entropies = new EnumMap<>(Species.class);
        each.forEach((species, covariance) -> entropies.put(species, covariance.entropy(temperature)));
        if (binding.partners().isPresent()) {
            entropies.put(
                    Species.DIFFERENCE,
                    entropies.values().stream().reduce(Entropy::minus).orElseThrow());
        }
        return entropies;
    }

    private void add(Coordinates complex) {
        double[] offsets =
                Superposition.fitted(complex.select(atoms), reference, masses).array();
        for (int k = 0; k < offsets.length; k++) {
            offsets[k] = Math.sqrt(masses[k / 3]) * (offsets[k] - reference.array()[k]);
            sums[k] += offsets[k];
        }
        frames.add(offsets);
        count++;
        if (frames.size() >= sums.length) {
            fold();
        }
    }

    private DMatrixRMaj fold() {
        DMatrixRMaj sum = products == null ? new DMatrixRMaj(sums.length, sums.length) : products;
        if (!frames.isEmpty()) {
            DMatrixRMaj rows = new DMatrixRMaj(frames.toArray(double[][]::new));
            CommonOps_DDRM.multAddTransA(rows, rows, sum);
        }
        frames.clear();
        products = sum;
        return sum;
    }

    private Entropy entropy(double temperature) {
        DMatrixRMaj mean = new DMatrixRMaj(
                1,
                sums.length,
                true,
                Arrays.stream(sums).map(sum -> sum / (double) count).toArray());
        DMatrixRMaj scatter;
        if (products == null) {
            // The frames' own products have the same eigenvalues, apart from zeros.
            frames.forEach(offsets -> Arrays.setAll(offsets, k -> offsets[k] - mean.data[k]));
            DMatrixRMaj rows = new DMatrixRMaj(frames.toArray(double[][]::new));
            scatter = CommonOps_DDRM.multTransB(rows, rows, null);
        } else {
            scatter = fold();
            CommonOps_DDRM.multAddTransA((double) -count, mean, mean, scatter);
        }
        double[] waveNumbers = Arrays.stream(Eigenvalues.ofSymmetric(scatter))
                .filter(value -> value > 0)
                .map(value ->
                        NormalModes.WAVE_NUMBER * Math.sqrt(THERMAL * temperature / 298.15 * (double) count / value))
                .toArray();
        return Entropy.of(
                masses,
                Coordinates.wrap(IntStream.range(0, sums.length)
                        .mapToDouble(k -> reference.array()[k]
                                + (masses[k / 3] > 0 ? mean.data[k] / Math.sqrt(masses[k / 3]) : 0))
                        .toArray()),
                waveNumbers,
                temperature);
    }
}
