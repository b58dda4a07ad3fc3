package org.debye.cli.internal.dialect;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The variables of a group as options of a command, such as {@code --buffer 10}. A switch also has a {@code --no} form. */
public final class Flags {
    private final Dialect dialect;
    private final Dialect.Group group;
    private final CommandSpec command;

    /** Adds the options. {@code shortNames} gives some variables a second name. */
    public Flags(Dialect dialect, CommandSpec command, Map<String, String> shortNames) {
        this.dialect = dialect;
        this.command = command;
        group = dialect.groups().iterator().next();
        command.optionsCaseInsensitive(true);
        for (Variable variable : group.variables().values()) {
            String name = variable.name();
            boolean used = variable.handling() == Variable.Handling.USE;
            boolean isSwitch = !used || variable.type().equals("logical") || name.equals("progress");
            command.addOption(
                    OptionSpec.builder(Stream.concat(Stream.of("--" + name), Stream.ofNullable(shortNames.get(name)))
                                    .toArray(String[]::new))
                            .type(String[].class)
                            .arity(isSwitch ? "0..1" : variable.type().equals("list") ? "1..*" : "1")
                            .fallbackValue(isSwitch ? "1" : "")
                            .paramLabel(isSwitch ? "N" : "X")
                            .hideParamSyntax(!isSwitch)
                            .hidden(!used)
                            .description(variable.meaning()
                                    + (variable.fallback().isEmpty()
                                                    || variable.fallback().equals("0")
                                            ? ""
                                            : " Default: " + variable.fallback() + "."))
                            .build());
            if (isSwitch) {
                command.addOption(OptionSpec.builder("--no" + name)
                        .type(boolean.class)
                        .hidden(true)
                        .build());
            }
        }
    }

    /** After parsing. Of an option that comes twice, the last counts. */
    public Values values() {
        Map<String, String> given = new LinkedHashMap<>();
        for (OptionSpec option : command.commandLine().getParseResult().matchedOptions()) {
            String name = option.names()[0].substring(2).toLowerCase(Locale.ROOT);
            Variable variable = group.variables().get(name);
            List<String> typed = option.stringValues();
            if (variable != null) {
                given.put(
                        name,
                        variable.type().equals("list")
                                ? String.join(",", typed)
                                : typed.isEmpty() ? "1" : typed.get(typed.size() - 1));
            } else if (name.startsWith("no") && group.variables().containsKey(name.substring(2))) {
                given.put(name.substring(2), "0");
            }
        }
        Values values = new Values("the command line", group);
        given.forEach((name, value) ->
                dialect.assign("the command line", group, new Namelist.Assignment(name, value, 0), values));
        return values;
    }
}
