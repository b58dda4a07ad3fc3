package org.debye.cli.internal.mmpbsa;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.debye.cli.internal.console.CommonOptions;
import org.debye.cli.internal.console.Console;
import org.debye.cli.internal.report.PageOptions;
import org.debye.cli.internal.shards.Arguments;
import org.debye.cli.internal.shards.Part;
import org.debye.cli.internal.shards.Parts;
import org.debye.core.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Joins the shards of a job. */
@Command(
        name = "merge",
        description = "Write the results of a job that debye mmpbsa --shard has scored in parts.",
        footer = {
            "",
            "Files that are not named here get the names that the shards were given.",
            "",
            "Example:",
            "  debye mmpbsa -cp complex.prmtop -y md.nc --ligand :LIG --shard 1/2 --json part1.json",
            "  debye mmpbsa -cp complex.prmtop -y md.nc --ligand :LIG --shard 2/2 --json part2.json",
            "  debye merge part1.json part2.json -o results.dat --html report.html"
        })
public final class MergeCommand implements Runnable {
    private final Console console;

    @Spec
    @Nullable
    CommandSpec spec;

    @Parameters(paramLabel = "PART.json", arity = "1..*", description = "Every shard's file, in any order.")
    List<Path> files = new ArrayList<>();

    @Option(names = "-o", paramLabel = "FILE", description = "The results.")
    @Nullable
    Path results;

    @Option(names = "-eo", paramLabel = "FILE", description = "Each frame's energies, as CSV.")
    @Nullable
    Path frameEnergies;

    @Option(names = "-do", paramLabel = "FILE", description = "The decomposition.")
    @Nullable
    Path shares;

    @Option(
            names = "-deo",
            paramLabel = "FILE",
            description = "Each frame's decomposition, if the shards were given -deo.")
    @Nullable
    Path frameShares;

    @Option(
            names = "--pdb",
            paramLabel = "FILE",
            description = "The first frame, with each residue's share as its B-factor.")
    @Nullable
    Path pdb;

    @Mixin
    PageOptions page = new PageOptions();

    @Mixin
    CommonOptions common = new CommonOptions();

    public MergeCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        List<Part> parts = Parts.read(files);
        Arguments saved = parts.get(0).arguments();
        if (parts.stream().anyMatch(part -> part.arguments().has(Arguments.SKIPPING))) {
            saved = saved.with(Arguments.SKIPPING);
        }
        if (frameShares != null && !saved.has("-deo")) {
            throw new InputException("-deo needs more than these shards saved; run them with -deo too");
        }
        MmpbsaCommand command =
                MmpbsaCommand.of(saved.with(Arguments.of(Objects.requireNonNull(spec))), parts.get(0)::locate, console);
        command.check(files).merge(parts);
    }
}
