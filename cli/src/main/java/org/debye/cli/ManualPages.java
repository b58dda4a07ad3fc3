package org.debye.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.debye.cli.internal.console.Console;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes the commands' help as files: the texts that the launcher prints without starting Java, man pages, and shell completion. */
final class ManualPages {
    private ManualPages() {}

    /** The arguments are the folder for the texts and, for the rest, the package's share folder and its version. */
    public static void main(String[] args) throws IOException {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        CommandLine root = Main.allCommands(new Console(nowhere, nowhere));
        for (CommandSpec command : withThoseBelow(root).toList()) {
            StringWriter help = new StringWriter();
            Main.run(
                    (command.qualifiedName() + " --help")
                            .substring("debye ".length())
                            .split(" ", -1),
                    new PrintWriter(help),
                    nowhere);
            write(Path.of(args[0], command.qualifiedName("-")), help.toString());
            if (args.length > 1) {
                write(Path.of(args[1], "man/man1", command.qualifiedName("-") + ".1"), page(command, args[2]));
            }
        }
        if (args.length > 1) {
            write(Path.of(args[1], "bash-completion/completions/debye"), AutoComplete.bash("debye", root));
        }
    }

    private static Stream<CommandSpec> withThoseBelow(CommandLine command) {
        return Stream.concat(
                Stream.of(command.getCommandSpec()),
                command.getSubcommands().values().stream().flatMap(ManualPages::withThoseBelow));
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.resolveSibling(""));
        Files.writeString(file, text);
    }

    private static String page(CommandSpec command, String version) {
        String name = command.qualifiedName("-");
        StringBuilder page = new StringBuilder(".\\\" -*- coding: UTF-8 -*-\n.TH " + name.toUpperCase(Locale.ROOT)
                + " 1 \"\" \"Debye " + version + "\"\n");
        page.append(".SH NAME\n")
                .append(name)
                .append(" \\- ")
                .append(text(command.usageMessage().description()));
        page.append(".SH SYNOPSIS\n.B ").append(text(command.qualifiedName()));
        page.append(text(
                command.subcommands().isEmpty() ? "[OPTIONS]" : "COMMAND [OPTIONS]",
                command.positionalParameters().stream().map(ArgSpec::paramLabel).collect(Collectors.joining(" "))));
        if (!command.subcommands().isEmpty()) {
            page.append(".SH COMMANDS\n");
        }
        command.subcommands().values().stream()
                .map(CommandLine::getCommandSpec)
                .forEach(below -> page.append(".TP\n.BR ")
                        .append(below.qualifiedName("-"))
                        .append(" (1)\n")
                        .append(text(below.usageMessage().description())));
        page.append(".SH OPTIONS\n");
        Stream.<ArgSpec>concat(command.positionalParameters().stream(), command.options().stream())
                .filter(argument -> !argument.hidden())
                .forEach(argument ->
                        page.append(".TP\n.B ").append(text(label(argument))).append(text(argument.description())));
        if (command.usageMessage().footer().length > 0) {
            page.append(".SH NOTES\n.nf\n");
            Arrays.stream(command.usageMessage().footer())
                    .dropWhile(String::isEmpty)
                    .forEach(line -> page.append(text(line)));
            page.append(".fi\n");
        }
        return page.append(".SH SEE ALSO\nThe manual is in the docs folder of Debye's package.\n")
                .toString();
    }

    private static String label(ArgSpec argument) {
        if (!(argument instanceof OptionSpec option)) {
            return argument.paramLabel();
        }
        String names = String.join(", ", option.names());
        return option.arity().max() == 0
                ? names
                : names + (option.arity().min() == 0 ? " [" + option.paramLabel() + "]" : " " + option.paramLabel());
    }

    /** One line of roff that stays text, whatever it starts with. */
    private static String text(String... parts) {
        return "\\&"
                + String.join(" ", parts)
                        .stripTrailing()
                        .replace("%%", "%")
                        .replace("\\", "\\e")
                        .replace("-", "\\-")
                        .replace("'", "\\(aq")
                        .replace("\"", "\\(dq")
                + "\n";
    }
}
