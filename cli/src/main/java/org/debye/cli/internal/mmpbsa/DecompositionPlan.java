package org.debye.cli.internal.mmpbsa;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.debye.cli.internal.dialect.InputFile;
import org.debye.cli.internal.dialect.Values;
import org.debye.core.Coordinates;
import org.debye.mmpbsa.Binding;
import org.debye.mmpbsa.Decomposition;
import org.debye.mmpbsa.ResidueEnergies;

/**
 * What &amp;decomp and the short forms ask for.
 *
 * @param tables the values of idecomp that the files hold
 */
record DecompositionPlan(
        Decomposition decomposition, List<Integer> tables, boolean showsSpecies, boolean showsParts, boolean csv) {
    static boolean isWanted(MmpbsaOptions options, InputFile input) {
        return input.group("decomposition").isPresent() || options.analyses.asksForShares();
    }

    static DecompositionPlan of(
            MmpbsaOptions options, InputFile input, Binding binding, Supplier<Coordinates> firstFrame) {
        Values group = input.group("decomposition");
        AnalysisOptions flags = options.analyses;
        if (group.isPresent() && !group.has("idecomp")) {
            throw group.error("idecomp", "&decomp needs idecomp: 1 or 2 for residues, 3 or 4 for pairs");
        }
        int kind = group.isPresent() ? group.integer("idecomp") : 2;
        int[] residues = flags.decompose != null
                ? ResidueChoice.ofFlag("--decompose", flags.decompose, binding, firstFrame)
                : group.checked("print_res", () -> ResidueChoice.parse(group.text("print_res"), binding, firstFrame));
        int[] paired = flags.pairs != null
                ? ResidueChoice.ofFlag("--pairs", flags.pairs, binding, firstFrame)
                : kind > 2 ? residues : new int[0];
        int verbose = group.integer("dec_verbose");
        boolean frames = options.frameShares != null;
        return new DecompositionPlan(
                Decomposition.of(IntStream.concat(Arrays.stream(residues), Arrays.stream(paired))
                                .toArray())
                        .withPairs(paired)
                        .withOneFourInternal(kind % 2 == 1)
                        .withParts(verbose % 2 == 1)
                        .withSpecies(verbose >= 2 || frames || options.hasOwnTrajectories())
                        .withFramesKept(frames),
                kind <= 2 && flags.pairs != null ? List.of(kind, kind + 2) : List.of(kind),
                verbose >= 2,
                verbose % 2 == 1,
                group.integer("csv_format") == 1);
    }

    List<ResidueEnergies.Part> parts() {
        return List.of(ResidueEnergies.Part.values()).subList(0, showsParts ? 3 : 1);
    }
}
