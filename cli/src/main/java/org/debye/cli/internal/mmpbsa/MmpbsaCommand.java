package org.debye.cli.internal.mmpbsa;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.debye.cli.internal.console.CommonOptions;
import org.debye.cli.internal.console.Console;
import org.debye.cli.internal.console.JobFiles;
import org.debye.cli.internal.dialect.Dialect;
import org.debye.cli.internal.dialect.InputFile;
import org.debye.cli.internal.report.PageOptions;
import org.debye.cli.internal.shards.Arguments;
import org.debye.cli.internal.shards.Shard;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Scores a trajectory, with the flags, input file and results of MMPBSA.py. */
@Command(
        name = "mmpbsa",
        description = "Score binding over a trajectory with MM-GBSA, MM-PBSA or 3D-RISM, as MMPBSA.py does.",
        footer = {
            "",
            "Examples:",
            "  debye mmpbsa -O -cp complex.prmtop -y md.nc --ligand :LIG --salt 0.15",
            "  debye mmpbsa -O -cp complex.prmtop -y md.nc --ligand :LIG --pairs --scan --html report.html",
            "  debye mmpbsa -O -i mmpbsa.in -cp topol.top -ct md.xtc -ci index.ndx -cg 1 13",
            "  debye mmpbsa -O -cp complex.psf --param par_all36m_prot.prm -y md.dcd --ligand :167-242",
            "  debye mmpbsa -O --batch ligands.csv --salt 0.15",
            "  debye mmpbsa -O -i mmpbsa.in -sp solvated.prmtop -cp complex.prmtop \\",
            "      -rp receptor.prmtop -lp ligand.prmtop -y md1.nc md2.nc -eo frames.csv"
        })
public final class MmpbsaCommand implements Runnable {
    private final Console console;

    @Spec
    @Nullable
    CommandSpec spec;

    @Mixin
    MmpbsaOptions options = new MmpbsaOptions();

    @Mixin
    PageOptions page = new PageOptions();

    @Mixin
    CommonOptions common = new CommonOptions();

    public MmpbsaCommand(Console console) {
        this.console = console;
    }

    /** The command for arguments that were typed elsewhere. {@code locate} finds an input by its name there. */
    public static MmpbsaCommand of(Arguments arguments, Function<String, Path> locate, Console console) {
        MmpbsaCommand command = new MmpbsaCommand(console);
        arguments.applyTo(command, locate);
        return command;
    }

    @Override
    public void run() {
        if (options.clean && options.complex == null && options.solvated == null && options.input == null) {
            return; // On its own, --clean only removes scratch files.
        }
        Optional<Shard> shard = Optional.ofNullable(options.shard).map(Shard::parse);
        Campaign campaign = check(List.of());
        shard.ifPresentOrElse(campaign::run, campaign::run);
    }

    /** Refuses a job that would fail at its end, or replace one of its inputs. */
    public Campaign check(List<Path> furtherInputs) {
        options.check();
        JobFiles files = common.start(console);
        furtherInputs.forEach(files::input);
        files.input(options.input);
        files.input(options.solvent);
        if (options.shard == null) {
            files.output("-o", options.results());
            page.check(files);
        }
        InputFile input = options.input == null
                ? Dialect.mmpbsa().defaults()
                : Dialect.mmpbsa().read(options.input);
        Job job = new Job(options, input, common, page, Arguments.of(Objects.requireNonNull(spec)), console);
        Campaign campaign =
                options.analyses.batch == null ? new OneComplex(job) : new Batch(job, options.analyses.batch);
        campaign.check(files);
        return campaign;
    }
}
