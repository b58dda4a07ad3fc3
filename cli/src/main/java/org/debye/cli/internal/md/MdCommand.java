package org.debye.cli.internal.md;

import org.debye.cli.internal.console.Console;
import org.debye.cli.internal.console.JobFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Minimisation and dynamics, with the flags, input file and outputs of sander, or in a short form. */
@Command(
        name = "md",
        description = "Minimisation and dynamics in implicit solvent, with sander's files or in a short form.",
        footer = {
            "",
            "Examples. The first minimises, heats and runs; the second takes sander's input file:",
            "  debye md -p protein.prmtop -c protein.rst7 --model gbn2 --salt 0.15 --time 1ns -x md.nc",
            "  debye md -O -i mdin -o mdout -p protein.prmtop -c protein.rst7 -r md.ncrst -x md.nc"
        })
public final class MdCommand implements Runnable {
    private final Console console;

    @Mixin
    MdOptions options = new MdOptions();

    public MdCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        JobFiles files = options.common.start(console);
        JobReader reader = new JobReader(options, console);
        options.parameters.files().forEach(files::input);
        MdJob job = reader.read(FileRoles.assign(options, reader.control, reader.nmr, files), files);
        try (Interruption interruption = new Interruption()) {
            if (job.control().isDynamics()) {
                new DynamicsRun(job, reader.protocol, interruption, files).run();
            } else {
                new MinimisationRun(job, interruption).run();
            }
        }
    }
}
