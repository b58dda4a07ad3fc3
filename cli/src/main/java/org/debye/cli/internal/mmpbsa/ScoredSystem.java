package org.debye.cli.internal.mmpbsa;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.debye.cli.internal.console.Solutes;
import org.debye.cli.internal.dialect.Values;
import org.debye.core.Coordinates;
import org.debye.core.Listener;
import org.debye.core.Mask;
import org.debye.core.RadiusSet;
import org.debye.core.Topology;
import org.debye.formats.Trajectories;
import org.debye.mmpbsa.Binding;
import org.debye.mmpbsa.Mutation;
import org.debye.trajectory.BadFrameException;
import org.debye.trajectory.FrameRange;
import org.debye.trajectory.Processing;
import org.debye.trajectory.Stripping;
import org.debye.trajectory.internal.FrameWork;
import org.debye.trajectory.internal.PostProcessor;
import org.jspecify.annotations.Nullable;

/** The molecules of a run, and how they are found in its frames. */
record ScoredSystem(Binding binding, Optional<Stripping> stripping, List<Path> files, boolean skipsBadFrames) {
    private static final List<RadiusSet> PB_RADII =
            List.of(RadiusSet.BONDI, RadiusSet.MBONDI, RadiusSet.MBONDI2, RadiusSet.MBONDI3);

    static ScoredSystem of(MmpbsaOptions options, Values general, FrameRange frames, Listener listener) {
        Optional<Topology> given =
                options.complexFile().map(path -> options.parameters.readWithForceField(path, listener));
        Optional<Selection> selection = (options.solvated == null
                        ? given.filter(whole -> options.groups.isUsed() || Solutes.isForeign(whole))
                        : Optional.of(options.solvated)
                                .filter(path -> options.groups.isUsed())
                                .map(path -> options.parameters.readWithForceField(path, listener)))
                .map(whole -> Selection.of(options, general, whole, listener));
        Optional<Topology> dry = given.filter(topology -> selection.isEmpty());
        Optional<Stripping> stripping = selection
                .map(Selection::stripping)
                .or(() -> stripping(options, options.solvated, dry, general, listener));
        List<Topology> topologies = new ArrayList<>(
                List.of(dry.orElseGet(() -> stripping.orElseThrow().solute())));
        if (stripping.isEmpty()
                && general.mask("strip_mask")
                        .filter(mask -> mask.needsPositions() || mask.select(topologies.get(0)).length > 0)
                        .isPresent()) {
            listener.warning("strip_mask applies only to a solvated topology (-sp), so what it selects in "
                    + topologies.get(0).source() + " is scored");
        }
        if (options.receptor != null && options.ligand != null) {
            topologies.add(solute(options, options.receptor, listener));
            topologies.add(solute(options, options.ligand, listener));
        }
        radii(options, general, topologies, listener)
                .ifPresent(set -> topologies.replaceAll(topology -> topology.withRadii(set)));
        ScoredSystem whole = new ScoredSystem(
                Binding.stability(topologies.get(0)), stripping, options.trajectoryFiles(), options.skipBadFrames);
        Optional<Mask> ligand = selection.isPresent()
                ? selection.get().ligand()
                : options.ligandName().map(Mask::parse);
        if (selection.isEmpty() && ligand.isEmpty() && topologies.size() == 1) {
            Selection.explainMolecules(
                    topologies.get(0),
                    IntStream.range(0, topologies.get(0).atomCount()).toArray(),
                    listener);
        }
        return whole.with(binding(ligand, general, topologies, () -> whole.firstPositions(frames)));
    }

    /** A partner's or a mutant's topology, which loses its solvent unless it is Amber's. */
    static Topology solute(MmpbsaOptions options, Path path, Listener listener) {
        Topology whole = options.parameters.readWithForceField(path, listener);
        return Solutes.isForeign(whole) ? whole.subset(Solutes.atoms(whole)) : whole;
    }

    static Optional<Stripping> stripping(
            MmpbsaOptions options, @Nullable Path file, Optional<Topology> dry, Values general, Listener listener) {
        Optional<Stripping> stripping = Optional.ofNullable(file)
                .map(path -> options.parameters.readWithForceField(path, listener))
                .map(solvated -> general.mask("strip_mask")
                        .map(mask -> Stripping.of(solvated, mask))
                        .orElseGet(() -> dry.map(solute -> Stripping.toMatch(solvated, solute))
                                .orElseGet(() -> Stripping.of(solvated))));
        stripping.ifPresent(chosen -> {
            dry.ifPresent(chosen::requireMatch);
            listener.note(
                    "stripping " + (chosen.removed().isEmpty() ? "nothing" : chosen.removed()) + " from each frame");
        });
        return stripping;
    }

    ScoredSystem with(Binding other) {
        return new ScoredSystem(other, stripping, files, skipsBadFrames);
    }

    Processing stripped(Processing plain) {
        return stripping.map(plain::withStripping).orElse(plain);
    }

    static Optional<RadiusSet> radii(
            MmpbsaOptions options, Values general, List<Topology> topologies, Listener listener) {
        if (options.radii != null || general.has("PBRadii")) {
            return Optional.of(options.radii != null ? options.radii : PB_RADII.get(general.integer("PBRadii") - 1));
        }
        Optional<Topology> bare =
                topologies.stream().filter(topology -> !topology.hasRadii()).findFirst();
        bare.ifPresent(topology ->
                listener.note(topology.source() + " has no radii, so mbondi2 radii are used; --radii chooses others"));
        return bare.map(topology -> RadiusSet.MBONDI2);
    }

    private static Binding binding(
            Optional<Mask> named, Values general, List<Topology> topologies, Supplier<Coordinates> firstFrame) {
        Topology complex = topologies.get(0);
        Optional<Mask> receptor = named.isEmpty() ? general.mask("receptor_mask") : Optional.empty();
        Optional<Mask> ligand = named.or(() -> general.mask("ligand_mask"))
                .or(() -> receptor.map(mask -> Mask.parse("!(" + mask + ")")));
        if (named.isEmpty() && topologies.size() == 1) {
            if (ligand.isPresent()) {
                throw general.error(
                        general.has("ligand_mask") ? "ligand_mask" : "receptor_mask",
                        "this mask needs -rp and -lp; to cut the parts out of the complex instead, give --ligand '"
                                + ligand.get() + "'");
            }
            return Binding.stability(complex);
        }
        Binding binding = topologies.size() == 1
                ? Binding.of(
                        complex,
                        ligand.orElseThrow(),
                        ligand.orElseThrow().needsPositions() ? firstFrame.get() : Coordinates.wrap())
                : ligand.map(mask -> Binding.of(complex, topologies.get(1), topologies.get(2), mask))
                        .orElseGet(() -> Binding.of(complex, topologies.get(1), topologies.get(2)));
        if (receptor.isPresent()
                && !Arrays.equals(
                        receptor.get().select(complex),
                        binding.partners().orElseThrow().receptorAtoms())) {
            throw general.error(
                    "receptor_mask", "receptor_mask and ligand_mask must cover each atom of the complex once");
        }
        return binding;
    }

    /** Of the first frame that will be scored. */
    Coordinates firstPositions(FrameRange frames) {
        Topology complex = binding.mutation().map(Mutation::wildType).orElse(binding.complex());
        List<Coordinates> found = new ArrayList<>();
        for (long frame = frames.first(); found.isEmpty(); frame += frames.stride()) {
            Processing one = Processing.defaults().withThreads(1).withFrames(new FrameRange(frame, frame, 1));
            try {
                PostProcessor.run(
                        Trajectories.open(files),
                        new FrameWork(complex, new int[0], () -> positions -> new double[0]),
                        stripped(one),
                        () -> (row, positions) -> found.add(positions));
            } catch (BadFrameException e) {
                if (!skipsBadFrames || frames.last() - frame < frames.stride()) {
                    throw e;
                }
            }
        }
        return binding.mutation().map(mutation -> mutation.apply(found.get(0))).orElse(found.get(0));
    }
}
