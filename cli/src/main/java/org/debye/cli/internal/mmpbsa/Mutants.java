package org.debye.cli.internal.mmpbsa;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.debye.cli.internal.dialect.InputFile;
import org.debye.cli.internal.dialect.Values;
import org.debye.core.Coordinates;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.Topology;
import org.debye.core.internal.text.Words;
import org.debye.mmpbsa.Binding;
import org.debye.mmpbsa.Mutation;
import org.debye.mmpbsa.Species;

/** The mutant of &amp;alanine_scanning, and those of --scan. */
final class Mutants {
    private static final Map<String, String> CLASSES = Map.of(
            "intdiel_positive",
            "LYS|ARG|HIP|HSP",
            "intdiel_negative",
            "GLU|ASP",
            "intdiel_polar",
            "TYR|SER|THR|CY[SM]|HI[SDE]|HS[DE]|ASN|GLN|ASH|GLH|LYN");

    private Mutants() {}

    static Optional<Binding> of(MmpbsaOptions options, InputFile input, Binding wild, Listener listener) {
        Values group = input.group("alanine_scanning");
        if (!group.isPresent()) {
            if (options.mutantComplex != null) {
                listener.note("-mc is not used, since the input file has no &alanine_scanning");
            }
            return Optional.empty();
        }
        OptionalInt residue = !group.has("mutant_res")
                ? OptionalInt.empty()
                : OptionalInt.of(group.checked("mutant_res", () -> {
                    int[] chosen =
                            ResidueChoice.parse(group.text("mutant_res"), wild.withoutPartners(), Coordinates::wrap);
                    if (chosen.length != 1) {
                        throw new IllegalArgumentException("give one residue; --scan takes many");
                    }
                    return chosen[0];
                }));
        if (options.mutantComplex != null) {
            Binding mutant = fromFiles(options, input.group("general"), options.mutantComplex, wild);
            Mutation mutation = mutant.mutation().orElseThrow();
            if (residue.orElse(mutation.residue()) != mutation.residue()
                    || (group.has("mutant")
                            && !target(group)
                                    .name()
                                    .equals(mutant.complex()
                                            .residues()
                                            .get(mutation.residue())
                                            .name()))) {
                throw group.error(
                        "mutant_res",
                        "this group asks for another mutant than " + options.mutantComplex + ", which is " + mutation);
            }
            return Optional.of(mutant);
        }
        if (residue.isEmpty()) {
            throw group.error("mutant_res", "&alanine_scanning needs mutant_res, or the mutant's topology with -mc");
        }
        if (wild.partners().isEmpty() || options.hasOwnTrajectories() || Entropies.asksForModes(options, input)) {
            throw group.error(
                    "mutant_res",
                    "a mutant that Debye builds has no bonded terms, which stability runs, -yr, -yl and normal modes need; give its topology with -mc");
        }
        return Optional.of(wild.mutated(Mutation.of(wild.complex(), residue.getAsInt(), target(group))));
    }

    private static Mutation.Target target(Values group) {
        return switch (group.text("mutant").toUpperCase(Locale.ROOT)) {
            case "ALA", "A" -> Mutation.Target.ALA;
            case "GLY", "G" -> Mutation.Target.GLY;
            default ->
                throw group.error("mutant", "mutant must be ALA or GLY, not " + Words.quote(group.text("mutant")));
        };
    }

    private static Binding fromFiles(MmpbsaOptions options, Values general, Path complex, Binding wild) {
        Function<Path, Topology> read = path -> {
            Topology topology = ScoredSystem.solute(options, path, Listener.SILENT);
            return ScoredSystem.radii(options, general, List.of(topology), Listener.SILENT)
                    .map(topology::withRadii)
                    .orElse(topology);
        };
        Binding mutant = wild.mutated(Mutation.between(wild.complex(), read.apply(complex)));
        if (wild.partners().isEmpty() && (options.mutantReceptor != null || options.mutantLigand != null)) {
            throw new InputException("-mr and -ml need a ligand; give -rp and -lp, or --ligand MASK");
        }
        mutant = options.mutantReceptor == null
                ? mutant
                : mutant.withTopology(Species.RECEPTOR, read.apply(options.mutantReceptor));
        return options.mutantLigand == null
                ? mutant
                : mutant.withTopology(Species.LIGAND, read.apply(options.mutantLigand));
    }

    /** What stands in for a solute's dielectric constant of 1. */
    static double dielectric(Values group, Optional<Binding> mutant) {
        return mutant.flatMap(Binding::mutation)
                .filter(mutation -> group.integer("cas_intdiel") == 1)
                .map(mutation ->
                        mutation.wildType().residues().get(mutation.residue()).name())
                .map(name -> group.real(CLASSES.entrySet().stream()
                        .filter(entry -> name.matches(entry.getValue()))
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElse("intdiel_nonpolar")))
                .orElse(1.0);
    }

    static List<Mutation> forScan(String typed, Binding wild, Supplier<Coordinates> firstFrame, Listener listener) {
        if (wild.partners().isEmpty()) {
            throw new InputException("--scan needs a ligand; give --ligand MASK");
        }
        Topology complex = wild.complex();
        Map<Boolean, List<Integer>> possible = Arrays.stream(ResidueChoice.ofFlag("--scan", typed, wild, firstFrame))
                .boxed()
                .collect(Collectors.partitioningBy(residue ->
                        Mutation.obstacle(complex, residue, Mutation.Target.ALA).isEmpty()));
        List<String> left = possible.getOrDefault(false, List.of()).stream()
                .map(residue -> complex.residues().get(residue).name() + " " + complex.residueNumber(residue))
                .toList();
        List<Mutation> mutations = possible.getOrDefault(true, List.of()).stream()
                .map(residue -> Mutation.of(complex, residue, Mutation.Target.ALA))
                .toList();
        if (mutations.isEmpty()) {
            throw new InputException("--scan: none of " + Words.some(left, 10) + " can be cut back to alanine");
        }
        if (!left.isEmpty()) {
            listener.note("the scan leaves out " + Words.some(left, 20) + ", which cannot be cut back to alanine");
        }
        return mutations;
    }
}
