package org.debye.cli.internal.mmpbsa;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Index groups, and the flags of gmx_MMPBSA that have no twin in MMPBSA.py. */
final class GroupOptions {
    @Option(
            names = "--receptor",
            paramLabel = "MASK",
            description = "The receptor, if it is less than all the rest. Whatever is neither partner is stripped.")
    @Nullable
    String receptor;

    @Option(
            names = {"--index", "-ci"},
            paramLabel = "FILE",
            description = "A GROMACS index file, whose groups --ligand and --receptor may name.")
    @Nullable
    Path index;

    @Option(
            names = "-cg",
            paramLabel = "GROUP",
            arity = "2",
            description = "The receptor's group and the ligand's, by name or by number from 0.")
    List<String> both = new ArrayList<>();

    /** They serve only to build an Amber topology. */
    @Option(
            names = {"-cs", "-cr", "-rs", "-ls", "-lm"},
            hidden = true)
    List<String> ignored = new ArrayList<>();

    @Option(names = "-nogui", hidden = true)
    boolean noViewer;

    Optional<String> receptorName() {
        return both.stream().findFirst().or(() -> Optional.ofNullable(receptor));
    }

    boolean isUsed() {
        return index != null || receptorName().isPresent();
    }
}
