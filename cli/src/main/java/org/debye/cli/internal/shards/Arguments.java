package org.debye.cli.internal.shards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.debye.cli.internal.console.Commands;
import org.debye.core.InputException;
import org.debye.core.internal.text.Words;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A command line of debye mmpbsa as it was typed, so that another process can run it. */
public record Arguments(Map<String, List<String>> byFlag) {
    /** The files that a merge writes, and a shard does not. */
    public static final List<String> OUTPUTS = List.of("-o", "-eo", "-do", "-deo", "--pdb", "--html", "--figures");

    /** What concerns only the process that it is given to. */
    private static final List<String> LOCAL =
            List.of("-O", "--json", "--threads", "--quiet", "--shard", "--resume", "-prefix", "--clean");

    private static final List<String> INPUTS = List.of(
            "-cp",
            "-y",
            "-rp",
            "-lp",
            "-sp",
            "-i",
            "-xvvfile",
            "-yr",
            "-yl",
            "-srp",
            "-slp",
            "-mc",
            "-mr",
            "-ml",
            "--index",
            "--param",
            "--batch");

    /** A shard that met a bad frame may be run again with it, alone. */
    public static final String SKIPPING = "--skip-bad-frames";

    public Arguments {
        byFlag = Collections.unmodifiableMap(new TreeMap<>(byFlag));
    }

    /** The options that a command has just parsed. */
    public static Arguments of(CommandSpec command) {
        Map<String, List<String>> byFlag = new TreeMap<>();
        for (OptionSpec option : command.commandLine().getParseResult().matchedOptionsSet()) {
            byFlag.put(option.names()[0], option.arity().max() == 0 ? List.of() : option.originalStringValues());
        }
        return new Arguments(byFlag);
    }

    public boolean has(String flag) {
        return byFlag.containsKey(flag);
    }

    public Arguments with(String flag, String... values) {
        return with(new Arguments(Map.of(flag, List.of(values))));
    }

    /** Those of {@code others} win. */
    public Arguments with(Arguments others) {
        Map<String, List<String>> next = new TreeMap<>(byFlag);
        next.putAll(others.byFlag);
        return new Arguments(next);
    }

    /** Those that describe the job. */
    public Arguments shared() {
        Map<String, List<String>> next = new TreeMap<>(byFlag);
        LOCAL.forEach(next::remove);
        return new Arguments(next);
    }

    /** What must be the same in all shards. Files may have other names; their fingerprints are compared. */
    public Map<String, String> settings() {
        Map<String, String> settings = new TreeMap<>();
        byFlag.forEach((flag, values) -> {
            if (flag.equals("-deo") || flag.equals("--pdb") || flag.equals("--batch")) {
                settings.put(flag, "given");
            } else if (!OUTPUTS.contains(flag) && !INPUTS.contains(flag) && !flag.equals(SKIPPING)) {
                settings.put(flag, String.join(" ", values));
            }
        });
        return settings;
    }

    /** Sets the fields of a command. {@code locate} finds an input by the name that was typed. */
    public void applyTo(Object command, Function<String, Path> locate) {
        CommandLine line = Commands.configured(new CommandLine(command));
        CommandSpec spec = line.getCommandSpec();
        List<String> words = new ArrayList<>();
        byFlag.forEach((flag, values) -> {
            OptionSpec option = spec.optionsMap().get(flag);
            if (option == null) {
                throw new InputException("the shards were run with " + Words.quote(flag)
                        + ", which this version of Debye does not have");
            }
            if (values.isEmpty() || option.arity().max() > 1) {
                words.add(flag);
                words.addAll(values);
            } else {
                values.forEach(value -> words.add(flag + "=" + value));
            }
        });
        line.parseArgs(words.toArray(String[]::new));
        byFlag.forEach((flag, values) -> {
            if (INPUTS.contains(flag)) {
                OptionSpec option = spec.findOption(flag);
                List<Path> found = values.stream().map(locate).toList();
                option.setValue(option.isMultiValue() ? found : found.get(0));
            }
        });
    }
}
