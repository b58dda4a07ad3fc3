package org.debye.cli.internal.mmpbsa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.debye.cli.internal.console.CommonOptions;
import org.debye.cli.internal.dialect.InputFile;
import org.debye.cli.internal.dialect.Values;
import org.debye.cli.internal.pb.WarmUp;
import org.debye.cli.internal.shards.Division;
import org.debye.cli.internal.shards.SavedShares;
import org.debye.core.Coordinates;
import org.debye.core.FrameReader;
import org.debye.core.InputException;
import org.debye.core.Precision;
import org.debye.core.SolventModel;
import org.debye.core.Trajectory;
import org.debye.core.internal.text.Words;
import org.debye.formats.Trajectories;
import org.debye.mmpbsa.Binding;
import org.debye.mmpbsa.BindingResult;
import org.debye.mmpbsa.Decomposition;
import org.debye.mmpbsa.HarmonicEntropy;
import org.debye.mmpbsa.Mutation;
import org.debye.mmpbsa.MutationEffect;
import org.debye.mmpbsa.QuasiHarmonic;
import org.debye.mmpbsa.Species;
import org.debye.trajectory.Processing;

/** The passes of one run, from its options to its {@link Report}. Every choice is checked before the first frame is scored. */
final class ScoringJob {
    private final MmpbsaOptions options;
    private final InputFile input;
    private final RunJournal journal;
    private final Division division;
    private final JobListener listener;
    private final Entropies entropies;
    private final Solvents choice;
    private final Processing processing;

    /** The options are the job's, or those of one of its rows. */
    ScoringJob(MmpbsaOptions options, Job job, RunJournal journal, Division division, JobListener listener) {
        this.options = options;
        this.division = division;
        input = job.input();
        CommonOptions common = job.common();
        this.journal = journal;
        this.listener = listener;
        entropies = new Entropies(options, input);
        choice = new Solvents(options, input, entropies.modes || entropies.quasiHarmonic);
        Precision precision = common.precision(Precision.SINGLE, listener);
        if (choice.hasPoissonBoltzmann() && !(division instanceof SavedShares)) {
            WarmUp.start(common.threads(), precision);
        }
        processing = Processing.defaults()
                .withFrames(options.frameRange(input.group("general")))
                .withThreads(common.threads())
                .withPrecision(precision)
                .withListener(listener)
                .withBadFramesSkipped(options.skipBadFrames);
    }

    /** For a shard, which has too few frames for a report. */
    void evaluateOnly() {
        evaluate();
    }

    /** Runs every pass. The statistics and the quasi-harmonic entropy wait until the report is asked for. */
    Supplier<Report> evaluate() {
        Values general = input.group("general");
        ScoredSystem system = ScoredSystem.of(options, general, processing.frames(), listener);
        Binding binding = system.binding();
        Supplier<Coordinates> firstFrame = () -> system.firstPositions(processing.frames());
        Legs legs = Legs.of(options, general, system, listener);
        Optional<Binding> mutant = Mutants.of(options, input, binding, listener);
        Optional<Legs> mutantLegs = mutant.map(legs::mutated);
        choice.setUsualDielectric(Mutants.dielectric(input.group("alanine_scanning"), mutant));
        List<NamedSolvent> continua = solvents(system).stream()
                .filter(solvent -> solvent.model().hasShares())
                .toList();
        check(binding, continua);
        Optional<DecompositionPlan> plan = DecompositionPlan.isWanted(options, input)
                ? Optional.of(DecompositionPlan.of(options, input, binding, firstFrame))
                : Optional.empty();
        List<Mutation> mutations = options.analyses.scan == null
                ? List.of()
                : Mutants.forScan(options.analyses.scan, binding, firstFrame, listener);

        List<Supplier<Scored>> systems = new ArrayList<>();
        if (mutant.isEmpty() || !input.group("alanine_scanning").isOn("mutant_only")) {
            systems.add(score("", legs, plan));
        }
        mutantLegs.ifPresent(changed -> systems.add(score("mutant", changed, plan)));
        Map<String, List<MutationEffect>> scans = new HashMap<>();
        if (!mutations.isEmpty()) {
            listener.note("scanning " + Words.count(mutations.size(), "residue"));
            List<List<MutationEffect>> effects = pass(
                    system,
                    processing,
                    (frames, how) -> binding.scan(mutations, models(continua), frames, how),
                    "scan");
            IntStream.range(0, continua.size())
                    .forEach(k -> scans.put(continua.get(k).key(), effects.get(k)));
        }
        return () -> new Report(
                options,
                input,
                system,
                processing,
                systems.stream().map(Supplier::get).toList(),
                plan,
                scans,
                listener.warnings());
    }

    private void check(Binding binding, List<NamedSolvent> continua) {
        if (continua.isEmpty() && (DecompositionPlan.isWanted(options, input) || options.analyses.scan != null)) {
            throw new InputException(
                    "a decomposition or a scan needs generalized Born or Poisson-Boltzmann; add &gb, &pb or --model");
        }
        if (options.analyses.scan != null
                && (options.hasOwnTrajectories()
                        || input.group("alanine_scanning").isPresent())) {
            throw new InputException(
                    "--scan works on a single trajectory of the wild type; leave out -yr, -yl and &alanine_scanning");
        }
        if ((entropies.interaction || entropies.cumulant)
                && (binding.partners().isEmpty() || options.hasOwnTrajectories() || choice.isEmpty())) {
            throw new InputException(
                    "the interaction and C2 entropies need a ligand, a single trajectory and a solvent model");
        }
        if (entropies.modes) {
            entropies.modeFrames(processing.frames());
            entropies.normalModes();
            HarmonicEntropy.requireRoom(binding);
        }
    }

    private List<NamedSolvent> solvents(ScoredSystem system) {
        return choice.make(system, processing.frames(), listener);
    }

    private static List<SolventModel> models(List<NamedSolvent> solvents) {
        return solvents.stream().map(NamedSolvent::model).toList();
    }

    private Supplier<Scored> score(String name, Legs legs, Optional<DecompositionPlan> plan) {
        List<NamedSolvent> solvents = solvents(legs.complex());
        Optional<Decomposition> decomposition = plan.map(DecompositionPlan::decomposition);
        List<BindingResult> results = new ArrayList<>(energies(legs.bound(), decomposition, name));
        legs.own().forEach((partner, system) -> {
            List<BindingResult> alone = energies(
                    system,
                    decomposition.map(all -> all.within(legs.binding().residues(partner))),
                    name,
                    partner.name());
            IntStream.range(0, alone.size())
                    .forEach(k -> results.set(k, results.get(k).withFree(legs.binding(), partner, alone.get(k))));
        });
        Optional<HarmonicEntropy> harmonic = entropies.modes ? Optional.of(modes(name, legs)) : Optional.empty();
        return () -> summarise(legs, solvents, results, harmonic);
    }

    private Scored summarise(
            Legs legs, List<NamedSolvent> solvents, List<BindingResult> results, Optional<HarmonicEntropy> harmonic) {
        Scored entropy = new Scored(
                legs.binding(),
                List.of(),
                entropies.quasiHarmonic
                        ? QuasiHarmonic.of(
                                legs.binding(),
                                entropies.temperature,
                                Trajectories.open(legs.complex().files()),
                                legs.complex().stripped(processing))
                        : Map.of(),
                harmonic,
                entropies);
        List<Section> sections = IntStream.range(0, solvents.size())
                .mapToObj(k -> Section.of(
                        solvents.get(k), results.get(k), input.group("general").integer("verbose"), entropy))
                .toList();
        for (Section section : sections) {
            section.warn(legs.binding(), entropies, listener);
            section.explainPositive(
                    () -> PbSolvent.areaTerm(
                            legs.complex(),
                            section.result().frames().iterator().next().number(),
                            processing.precision()),
                    listener);
        }
        return new Scored(legs.binding(), sections, entropy.quasiHarmonic(), entropy.harmonic(), entropies);
    }

    private List<BindingResult> energies(ScoredSystem system, Optional<Decomposition> decomposition, String... names) {
        List<SolventModel> models = models(solvents(system));
        return models.isEmpty()
                ? List.of()
                : pass(
                        system,
                        processing,
                        (frames, how) -> decomposition
                                .map(shares -> system.binding().score(models, shares, frames, how))
                                .orElseGet(() -> system.binding().score(models, frames, how)),
                        names);
    }

    private HarmonicEntropy modes(String name, Legs legs) {
        listener.note("minimising each frame for its normal modes");
        BiFunction<ScoredSystem, String, HarmonicEntropy> one = (system, part) -> pass(
                system,
                processing.withFrames(entropies.modeFrames(processing.frames())),
                (frames, how) -> HarmonicEntropy.of(
                        system.binding(),
                        entropies.normalModes(),
                        entropies.minimiser(),
                        entropies.temperature,
                        frames,
                        how),
                name,
                part,
                "modes");
        HarmonicEntropy all = one.apply(legs.bound(), "");
        for (Map.Entry<Species, ScoredSystem> own : legs.own().entrySet()) {
            all = all.withFree(
                    own.getKey(), one.apply(own.getValue(), own.getKey().name()));
        }
        return all;
    }

    /** The names tell its journal from the others. */
    private <T> T pass(
            ScoredSystem system, Processing plain, BiFunction<Trajectory, Processing, T> work, String... names) {
        Trajectory files = Trajectories.open(system.files());
        listener.startPass();
        String ending = Arrays.stream(names)
                .filter(name -> !name.isEmpty())
                .map(name -> "." + name.toLowerCase(Locale.ROOT))
                .collect(Collectors.joining());
        Division.Source source = division.pass(
                "energies" + ending,
                (topology, hearer) -> {
                    FrameReader reader = files.read(topology, hearer);
                    journal.setEarlierAside(hearer); // Only now is the input known to be readable.
                    return reader;
                },
                system.stripped(plain),
                journal.prepare(listener, ending));
        return work.apply(source.frames(), source.options());
    }
}
