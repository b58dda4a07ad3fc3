package org.debye.cli;

import java.io.FileDescriptor;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.debye.cli.internal.ams.AmsCommand;
import org.debye.cli.internal.apbs.ApbsCommand;
import org.debye.cli.internal.console.Commands;
import org.debye.cli.internal.console.Console;
import org.debye.cli.internal.console.Version;
import org.debye.cli.internal.elsize.ElsizeCommand;
import org.debye.cli.internal.md.MdCommand;
import org.debye.cli.internal.mmpbsa.MergeCommand;
import org.debye.cli.internal.mmpbsa.MmpbsaCommand;
import org.debye.cli.internal.namd.NamdCommand;
import org.debye.cli.internal.pbsa.PbsaCommand;
import org.debye.cli.internal.report.ReportCommand;
import org.debye.cli.internal.rism.Rism1dCommand;
import org.debye.cli.internal.rism.Rism3dCommand;
import org.debye.cli.internal.traj.ConvertCommand;
import org.debye.cli.internal.traj.EnergyCommand;
import org.debye.cli.internal.traj.InfoCommand;
import org.debye.cli.internal.traj.MapCommand;
import org.debye.cli.internal.traj.VariablesCommand;
import org.debye.core.InputException;
import org.debye.core.internal.text.Words;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The debye command. */
public final class Main {
    private static final List<String> COMMANDS = List.of(
            "mmpbsa", "merge", "report", "traj", "pbsa", "apbs", "rism1d", "rism3d", "md", "namd", "ams", "elsize");

    private static final List<String> TRAJ_COMMANDS = List.of("info", "convert", "energy", "map", "colvars");

    private Main() {}

    @Command(
            name = "traj",
            synopsisSubcommandLabel = "COMMAND",
            description = "Inspect, convert and post-process trajectories.",
            footer = {"", "debye traj COMMAND --help describes a command."})
    private static final class Traj implements Runnable {
        @Option(
                names = {"-h", "--help"},
                usageHelp = true,
                description = "Show this help.")
        @SuppressWarnings("UnusedVariable") // picocli reads it.
        boolean help;

        @Override
        public void run() {
            throw new InputException(
                    "debye traj needs one of " + String.join(", ", TRAJ_COMMANDS) + " (see debye traj --help)");
        }
    }

    @Command(
            name = "debye",
            synopsisSubcommandLabel = "COMMAND",
            description = "Implicit solvent and continuum electrostatics.",
            footer = {
                "",
                "Example:",
                "  debye mmpbsa -cp complex.prmtop -y md.nc --ligand :LIG --salt 0.15",
                "",
                "debye COMMAND --help describes a command."
            })
    private static final class Root {
        @Option(
                names = {"-h", "--help"},
                usageHelp = true,
                description = "Show this help.")
        boolean help;

        @Option(
                names = {"-V", "--version"},
                description = "Show the version.")
        boolean version;
    }

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        VectorModule.load();
        System.exit(run(args, Commands.stream(FileDescriptor.out), Commands.stream(FileDescriptor.err)));
    }

    static int run(String[] args, PrintWriter out, PrintWriter err) {
        Console console = new Console(out, err);
        return Commands.guarded(console, () -> dispatch(args, console));
    }

    private static int dispatch(String[] args, Console console) {
        if (args.length == 2 && COMMANDS.contains(args[0]) && args[1].equals("--version")) {
            return dispatch(new String[] {"--version"}, console);
        }
        if (args.length > 0 && COMMANDS.contains(args[0])) {
            // Only the command that was asked for is built, since reflecting on each costs start-up time.
            int words = args[0].equals("traj") && args.length > 1 && TRAJ_COMMANDS.contains(args[1]) ? 2 : 1;
            Runnable command = command(args[words - 1], console);
            CommandLine line = Commands.configured(
                    new CommandLine(command).setCommandName("debye " + String.join(" ", Arrays.copyOf(args, words))));
            if (command instanceof Traj) {
                TRAJ_COMMANDS.forEach(name -> line.addSubcommand(command(name, console)));
            }
            if (line.parseArgs(Arrays.copyOfRange(args, words, args.length)).isUsageHelpRequested()) {
                line.usage(console.out(), CommandLine.Help.Ansi.OFF);
            } else {
                command.run();
            }
            return 0;
        }
        Root root = new Root();
        CommandLine line = Commands.configured(new CommandLine(root));
        if (args.length > 0 && !args[0].startsWith("-") && !args[0].equals("help")) {
            throw new ParameterException(
                    line,
                    "there is no command " + Words.quote(args[0])
                            + Words.closest(args[0], COMMANDS)
                                    .map(name -> "; did you mean " + name + "?")
                                    .orElse("; the commands are " + String.join(", ", COMMANDS)));
        }
        if (args.length > 0 && args[0].equals("help")) {
            return dispatch(
                    Stream.concat(
                                    Arrays.stream(args)
                                            .skip(1)
                                            .takeWhile(word -> COMMANDS.contains(word) || TRAJ_COMMANDS.contains(word)),
                                    Stream.of("--help"))
                            .toArray(String[]::new),
                    console);
        }
        line.parseArgs(args);
        if (root.version && !root.help) {
            console.out().println("Debye " + Version.NUMBER);
        } else {
            allCommands(console).usage(console.out(), CommandLine.Help.Ansi.OFF);
        }
        return args.length == 0 ? Commands.MISUSED : 0;
    }

    static CommandLine allCommands(Console console) {
        CommandLine root = new CommandLine(new Root());
        COMMANDS.forEach(name -> root.addSubcommand(name, command(name, console)));
        CommandLine traj = Objects.requireNonNull(root.getSubcommands().get("traj"));
        TRAJ_COMMANDS.forEach(name -> traj.addSubcommand(command(name, console)));
        return Commands.configured(root);
    }

    private static Runnable command(String name, Console console) {
        return switch (name) {
            case "mmpbsa" -> new MmpbsaCommand(console);
            case "merge" -> new MergeCommand(console);
            case "namd" -> new NamdCommand(console);
            case "report" -> new ReportCommand(console);
            case "traj" -> new Traj();
            case "info" -> new InfoCommand(console);
            case "convert" -> new ConvertCommand(console);
            case "energy" -> new EnergyCommand(console);
            case "map" -> new MapCommand(console);
            case "pbsa" -> new PbsaCommand(console);
            case "apbs" -> new ApbsCommand(console);
            case "rism1d" -> new Rism1dCommand(console);
            case "rism3d" -> new Rism3dCommand(console);
            case "colvars" -> new VariablesCommand(console);
            case "ams" -> new AmsCommand(console);
            case "md" -> new MdCommand(console);
            default -> new ElsizeCommand(console);
        };
    }
}
