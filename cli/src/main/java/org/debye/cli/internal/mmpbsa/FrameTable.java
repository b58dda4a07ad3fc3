package org.debye.cli.internal.mmpbsa;

import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.debye.core.Term;
import org.debye.core.internal.text.Numbers;
import org.debye.mmpbsa.HarmonicEntropy;
import org.debye.mmpbsa.Species;

/** Writes the -eo file: each frame's terms in MMPBSA.py's CSV layout, whose frames count from 0 over those used. */
final class FrameTable {
    private static final String END = "\r\n";
    private static final int DECIMALS = 6;

    private FrameTable() {}

    static void write(Writer out, Report report) throws IOException {
        for (Scored system : report.systems()) {
            if (system.harmonic().isPresent()) {
                modes(out, system, system.harmonic().get());
            }
        }
        for (Scored system : report.systems()) {
            for (Section section : system.sections()) {
                out.write(prefix(system) + section.solvent().heading() + ":" + END);
                for (Species species : section.sampledSpecies()) {
                    Map<String, List<Term>> columns = section.columns(species);
                    table(
                            out,
                            title(system, species),
                            columns.keySet(),
                            section.result().energies(species),
                            energies -> columns.values().stream().mapToDouble(energies::sum));
                }
                out.write(END);
            }
        }
    }

    private static void modes(Writer out, Scored system, HarmonicEntropy modes) throws IOException {
        out.write(prefix(system) + "NMODE entropy results" + END);
        for (Species species : Species.values()) {
            if (!modes.frames(species).isEmpty()) {
                table(
                        out,
                        title(system, species),
                        EntropySections.PARTS.keySet(),
                        modes.frames(species),
                        sample -> EntropySections.PARTS.values().stream()
                                .mapToDouble(part -> part.applyAsDouble(sample.entropy())));
            }
        }
        out.write(END);
    }

    private static String prefix(Scored system) {
        return system.binding()
                .mutation()
                .map(mutation -> mutation + " Mutant ")
                .orElse("");
    }

    private static String title(Scored system, Species species) {
        return system.subject() == Species.COMPLEX
                ? ""
                : (species == Species.DIFFERENCE ? "DELTA" : ResultsFile.capitalised(species.name())) + " Energy Terms"
                        + END;
    }

    private static <T> void table(
            Writer out, String title, Collection<String> columns, Iterable<T> frames, Function<T, DoubleStream> values)
            throws IOException {
        out.write(title + "Frame #," + String.join(",", columns) + END);
        long index = 0;
        for (T frame : frames) {
            out.write(index++
                    + values.apply(frame)
                            .mapToObj(value -> "," + Numbers.fixed(value, DECIMALS))
                            .collect(Collectors.joining())
                    + END);
        }
        out.write(END);
    }
}
