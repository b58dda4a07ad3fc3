package org.debye.cli.internal.console;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.debye.core.Topology;
import org.debye.core.internal.text.Numbers;

/** The frame of an Amber log file. Parsers match these lines literally, leading blanks included. */
public final class Mdout {
    private static final List<String> SECTIONS = List.of(
            "RESOURCE   USE: ",
            "CONTROL  DATA  FOR  THE  RUN",
            "ATOMIC COORDINATES AND VELOCITIES",
            "RESULTS",
            "TIMINGS");

    private Mdout() {}

    /** The banner, the files by their role, the input file, and section 1. */
    public static String opening(Map<String, Path> files, List<String> input, Topology topology) {
        String rule = " ".repeat(10) + "-".repeat(55) + "\n";
        StringBuilder text = new StringBuilder("\n" + rule + " ".repeat(10) + "Amber-style output of Debye "
                + Version.NUMBER + "\n" + rule + "\nFile Assignments:\n");
        files.forEach((role, path) -> text.append(comment(Numbers.format("%6s: %s", role, path))));
        text.append("\n Here is the input file:\n\n");
        input.forEach(line -> text.append(line).append('\n'));
        return text
                + section(1)
                + Numbers.format(
                        " NATOM  = %7d NTYPES = %7d NRES   = %7d\n",
                        topology.atomCount(),
                        topology.interactions().lennardJones().typeCount(),
                        topology.residues().size());
    }

    /** The heading of a section, from 1 to 5. */
    public static String section(int number) {
        String rule = "-".repeat(80) + "\n";
        return "\n" + rule + "   " + number + ".  " + SECTIONS.get(number - 1) + "\n" + rule + "\n";
    }

    public static String comment(String text) {
        return "|" + text.replaceAll("\\R", " ") + "\n";
    }

    /** Section 5, with the run's warnings. */
    public static String closing(List<String> warnings, long startNanos) {
        return section(5)
                + warnings.stream()
                        .map(warning -> comment(" Warning: " + warning))
                        .collect(Collectors.joining())
                + comment(" Total time " + Numbers.fixed((System.nanoTime() - startNanos) / 1e9, 12, 2) + " s");
    }

    /** Three terms on a line, each name with its own padding and equals sign. */
    public static String terms(int width, String first, double a, String second, double b, String third, double c) {
        return " " + first + " " + Numbers.fixed(a, width, 4) + "  " + second + " " + Numbers.fixed(b, width, 4) + "  "
                + third + " " + Numbers.fixed(c, width, 4) + "\n";
    }
}
