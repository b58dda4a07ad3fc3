package org.debye.cli.internal.mmpbsa;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.debye.core.Energies;
import org.debye.core.Term;
import org.debye.core.internal.text.Numbers;
import org.debye.mmpbsa.FrameScore;
import org.debye.mmpbsa.Species;

/** Writes the -eo file: each frame's terms in MMPBSA.py's CSV layout, whose frames count from 0 over those used. */
final class FrameTable {
    private static final String END = "\r\n";
    private static final int DECIMALS = 6;

    private FrameTable() {}

    static void write(Writer out, Report report) throws IOException {
        for (Section section : report.sections()) {
            out.write(section.solvent().heading() + ":" + END);
            for (Species species : section.species()) {
                if (!section.result().isStability()) {
                    out.write((species == Species.DIFFERENCE ? "DELTA" : ResultsFile.capitalised(species.name()))
                            + " Energy Terms" + END);
                }
                Map<String, List<Term>> columns = section.columns(species);
                out.write("Frame #," + String.join(",", columns.keySet()) + END);
                long index = 0;
                for (FrameScore frame : section.result().frames()) {
                    Energies energies = frame.of(species);
                    out.write(Long.toString(index++));
                    for (List<Term> sum : columns.values()) {
                        out.write("," + Numbers.fixed(energies.sum(sum), DECIMALS));
                    }
                    out.write(END);
                }
                out.write(END);
            }
            out.write(END);
        }
    }
}
