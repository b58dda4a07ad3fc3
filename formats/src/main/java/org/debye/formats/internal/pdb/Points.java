package org.debye.formats.internal.pdb;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.debye.core.InputException;
import org.debye.core.internal.text.Numbers;
import org.debye.formats.internal.io.Lines;
import org.debye.formats.internal.system.Line;

/** The atoms of an XYZ file or of a PDB file's first model, as numbers alone. */
public final class Points {
    /** The order of a row. An XYZ file has only the first three, and a blank field is NaN. */
    public static final String COLUMNS = "XYZOB";

    private static final int[] EDGES = {30, 38, 46, 54, 60, 66};

    private Points() {}

    public static List<double[]> read(Path path) {
        try (Lines lines = new Lines(path)) {
            String first = lines.nextFilled();
            if (first != null && first.strip().matches("\\d{1,9}")) {
                return xyz(lines, Integer.parseInt(first.strip()));
            }
            List<double[]> rows = new ArrayList<>();
            for (String line = first;
                    line != null && (rows.isEmpty() || !line.matches("(?i)END(MDL)?\\b.*"));
                    line = lines.next()) {
                if (PdbFrames.isAtom(line)) {
                    rows.add(pdbRow(lines, Lines.withoutTabs(line)));
                }
            }
            if (rows.isEmpty()) {
                throw new InputException(path + " has no atoms; give an XYZ or PDB file");
            }
            return rows;
        }
    }

    private static List<double[]> xyz(Lines lines, int count) {
        lines.next();
        List<double[]> rows = new ArrayList<>();
        while (rows.size() < count) {
            String text = lines.nextFilled();
            if (text == null) {
                throw lines.error("the file ends after " + rows.size() + " of its " + count + " atoms");
            }
            rows.add(Line.of(lines, text).reals(1, 3));
        }
        return rows;
    }

    private static double[] pdbRow(Lines lines, String line) {
        double[] row = new double[COLUMNS.length()];
        for (int k = 0; k < row.length; k++) {
            row[k] = k < 3
                    ? PdbFrames.field(lines, line, EDGES[k], EDGES[k + 1])
                    : Numbers.parse(line, Math.min(EDGES[k], line.length()), Math.min(EDGES[k + 1], line.length()));
        }
        return row;
    }
}
