package org.debye.cli.internal.rism;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.debye.core.internal.text.Numbers;
import org.debye.rism.Peak;
import org.debye.rism.RismSolution;
import org.debye.rism.solvent.Susceptibility;

/** The likeliest places of the solvent's molecules and ions, as a PDB file with a model for each frame. */
final class SitesFile {
    private static final int MOST_RESIDUES = 9999;

    static final String HEADING =
            "REMARK   1 Likely solvent sites from 3D-RISM, best first.\nREMARK   1 The occupancy is the number of atoms there, and the B-factor is g.\n";

    private SitesFile() {}

    /** Each species is placed by its heaviest site. */
    static void model(Writer out, RismSolution solution, long frame) throws IOException {
        List<Susceptibility.Component> all = solution.solvent().components();
        out.write(Numbers.format("MODEL %8d\n", frame));
        int serial = 0;
        for (int species = 0; species <= all.get(all.size() - 1).species(); species++) {
            int kind = species;
            int[] own = IntStream.range(0, all.size())
                    .filter(site -> all.get(site).species() == kind)
                    .toArray();
            int heaviest = Arrays.stream(own)
                    .reduce((a, b) ->
                            all.get(b).site().mass() > all.get(a).site().mass() ? b : a)
                    .orElseThrow();
            String name = all.get(heaviest).site().name();
            String letters = name.replaceAll("[^A-Za-z]", "").toUpperCase(Locale.ROOT);
            boolean isWater = own.length == 2
                    && letters.startsWith("O")
                    && Arrays.stream(own)
                                    .map(site -> all.get(site).site().multiplicity())
                                    .sum()
                            == 3;
            String element = letters.substring(0, Math.min(letters.length(), own.length == 1 ? 2 : 1));
            int residue = 0;
            for (Peak peak : solution.peaks(heaviest)) {
                out.write(Numbers.format(
                        "HETATM%5d %-4.4s %3.3s %c%4d    %8.3f%8.3f%8.3f%6.2f%6.2f          %2s\n",
                        serial++ % 99_999 + 1,
                        own.length == 1 ? letters : " " + name,
                        isWater ? "HOH" : own.length == 1 ? letters : "SOL",
                        'A' + species % 26,
                        residue++ % MOST_RESIDUES + 1,
                        peak.x(),
                        peak.y(),
                        peak.z(),
                        peak.occupancy(),
                        Math.min(999.99, peak.height()),
                        element));
            }
        }
        out.write("ENDMDL\n");
    }
}
