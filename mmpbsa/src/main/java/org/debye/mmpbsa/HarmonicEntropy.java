package org.debye.mmpbsa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.debye.core.Atom;
import org.debye.core.Coordinates;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.Precision;
import org.debye.core.Topology;
import org.debye.core.Trajectory;
import org.debye.core.internal.Internal;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.debye.md.Minimiser;
import org.debye.md.Minimum;
import org.debye.md.NormalModes;
import org.debye.trajectory.Processing;
import org.debye.trajectory.internal.FrameWork;
import org.debye.trajectory.internal.Row;

/** Normal-mode entropies: each species is minimised from each frame. Immutable. */
public final class HarmonicEntropy {
    /** Modes below this are imaginary, and the next ones are the rigid motions, cm⁻¹. */
    private static final double IMAGINARY = -0.5;

    /** In a row, each species has its three parts, its count of imaginary modes, and 1 if it converged. */
    private static final int WIDTH = 5;

    /** A frame's number, from 1 in the whole trajectory, and its entropy. */
    public record Sample(long frame, Entropy entropy) {}

    private final Map<Species, List<Sample>> samples;
    private final boolean single;

    private HarmonicEntropy(Map<Species, List<Sample>> samples, boolean single) {
        this.samples = samples;
        this.single = single;
    }

    /** At a temperature in K. A frame in which a minimisation fails is left out, with a warning. */
    public static HarmonicEntropy of(
            Binding binding,
            NormalModes modes,
            Minimiser minimiser,
            double temperature,
            Trajectory trajectory,
            Processing options) {
        if (binding.mutation().filter(mutation -> !mutation.hasBondedTerms()).isPresent()) {
            throw new InputException("normal modes need the mutant's bonded terms; give its topology with -mc");
        }
        requireRoom(binding);
        List<Species> species = binding.species();
        FrameWork work = binding.work(
                () -> positions -> species.stream()
                        .flatMapToDouble(one -> analyse(
                                binding.topology(one),
                                positions.select(binding.atoms(one)),
                                modes,
                                minimiser,
                                temperature,
                                options.precision()))
                        .toArray(),
                positions -> NormalModes.bytes(binding.complex()));
        Map<String, String> settings = binding.settings(List.of(), options);
        settings.put("normal modes", modes + "; " + minimiser + "; " + temperature + " K");
        Map<Species, List<Sample>> samples = new EnumMap<>(Species.class);
        int width = WIDTH * species.size();
        Pass pass = new Pass(width, width, row -> collect(row, species, samples, options.listener()))
                .run(trajectory, work, options, settings, () -> {});
        if (samples.isEmpty() && !pass.isEmpty()) {
            throw new InputException("no frame reached a minimum for the normal modes; raise maxcyc or drms");
        }
        return new HarmonicEntropy(samples, true);
    }

    /** Throws {@link InputException} if the matrix would not fit in memory. */
    @Internal
    public static void requireRoom(Binding binding) {
        double bytes = NormalModes.bytes(binding.complex());
        if (bytes > Math.min(0.9 * Runtime.getRuntime().maxMemory(), 16.0 * Integer.MAX_VALUE)) {
            throw new InputException("the normal modes of " + binding.complex().atomCount() + " atoms need about "
                    + Numbers.fixed(bytes / 1e9, 1) + " GB of memory; cut the receptor down, or use another entropy");
        }
    }

    private static DoubleStream analyse(
            Topology topology,
            Coordinates start,
            NormalModes modes,
            Minimiser minimiser,
            double temperature,
            Precision precision) {
        Minimum minimum = modes.minimise(topology, start, minimiser, precision);
        if (minimum.status() != Minimum.Status.CONVERGED) {
            return Arrays.stream(new double[WIDTH]);
        }
        double[] masses = topology.perAtom(Atom::mass);
        double[] numbers = modes.waveNumbers(topology, minimum.positions(), precision);
        long imaginary =
                Arrays.stream(numbers).filter(number -> number < IMAGINARY).count();
        Entropy entropy = Entropy.of(
                masses,
                minimum.positions(),
                Arrays.stream(numbers)
                        .skip(imaginary + Entropy.rigidModes(masses, minimum.positions()))
                        .toArray(),
                temperature);
        return DoubleStream.of(
                entropy.translational(), entropy.rotational(), entropy.vibrational(), (double) imaginary, 1);
    }

    private static void collect(Row row, List<Species> species, Map<Species, List<Sample>> samples, Listener listener) {
        double[] values = row.values();
        List<Entropy> entropies = new ArrayList<>();
        for (int at = 0; at < values.length; at += WIDTH) {
            String subject = "in frame " + row.frame() + ", the "
                    + (species.size() == 1
                            ? "molecule"
                            : species.get(at / WIDTH).name().toLowerCase(Locale.ROOT));
            if (values[at + 4] == 0) {
                listener.warning(
                        subject + " did not reach a minimum, so that frame has no normal modes; raise maxcyc or drms");
                return;
            }
            if (values[at + 3] > 0) {
                listener.warning(subject + " has " + Words.count((long) values[at + 3], "imaginary mode")
                        + ", left out of its entropy; lower drms");
            }
            entropies.add(new Entropy(values[at], values[at + 1], values[at + 2]));
        }
        if (species.size() > 1) {
            entropies.add(entropies.stream().reduce(Entropy::minus).orElseThrow());
        }
        for (int k = 0; k < entropies.size(); k++) {
            samples.computeIfAbsent(Species.values()[k], key -> new ArrayList<>())
                    .add(new Sample(row.frame(), entropies.get(k)));
        }
    }

    /** Takes a partner from a run on that molecule alone. */
    public HarmonicEntropy withFree(Species partner, HarmonicEntropy own) {
        Map<Species, List<Sample>> next = new EnumMap<>(samples);
        next.put(partner, own.frames(Species.COMPLEX));
        next.remove(Species.DIFFERENCE);
        return new HarmonicEntropy(next, false);
    }

    /** Empty for what the run does not have, such as the differences of several trajectories. */
    public List<Sample> frames(Species species) {
        return List.copyOf(samples.getOrDefault(species, List.of()));
    }

    /** Of one part, such as {@link Entropy#total}. */
    public Estimate estimate(Species species, ToDoubleFunction<Entropy> part) {
        return species == Species.DIFFERENCE && !single
                ? estimate(Species.COMPLEX, part)
                        .minusIndependent(estimate(Species.RECEPTOR, part))
                        .minusIndependent(estimate(Species.LIGAND, part))
                : Estimate.of(frames(species).stream()
                        .map(sample -> new Estimate.Sample(sample.frame, part.applyAsDouble(sample.entropy)))
                        .toList());
    }
}
