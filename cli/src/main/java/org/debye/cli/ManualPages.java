package org.debye.cli;

import java.io.IOException;
import java.io.PrintWriter;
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

/** Writes the package's man pages and shell completion from the commands' own help. The build runs it. */
final class ManualPages {
    private ManualPages() {}

    /** The arguments are the package's share folder and its version. */
    public static void main(String[] args) throws IOException {
        Path share = Path.of(args[0]);
        CommandLine root = Main.allCommands(
                new Console(new PrintWriter(Writer.nullWriter()), new PrintWriter(Writer.nullWriter())));
        Files.writeString(
                Files.createDirectories(share.resolve("bash-completion/completions"))
                        .resolve("debye"),
                AutoComplete.bash("debye", root));
        write(root.getCommandSpec(), Files.createDirectories(share.resolve("man/man1")), args[1]);
    }

    private static void write(CommandSpec command, Path folder, String version) throws IOException {
        Files.writeString(folder.resolve(command.qualifiedName("-") + ".1"), page(command, version));
        for (CommandLine below : command.subcommands().values()) {
            write(below.getCommandSpec(), folder, version);
        }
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
