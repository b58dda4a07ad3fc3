package org.debye.formats.internal.charmm;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.debye.core.Cell;
import org.debye.core.InputException;
import org.debye.formats.internal.io.Lines;
import org.debye.formats.internal.system.Cells;
import org.debye.formats.internal.system.Line;

/** NAMD's extended-system files. */
public final class Xsc {
    private Xsc() {}

    /** That of the last row; empty if the run was not periodic. */
    public static Optional<Cell> cell(Path path) {
        List<String> labels = List.of("step", "a_x", "a_y", "a_z", "b_x", "b_y", "b_z", "c_x", "c_y", "c_z");
        Line last = null;
        try (Lines lines = new Lines(path)) {
            for (String text = lines.nextFilled(); text != null; text = lines.nextFilled()) {
                Line line = Line.of(lines, text);
                if (text.stripLeading().startsWith("#$LABELS")) {
                    labels = line.words(1, line.size() - 1);
                } else if (!text.stripLeading().startsWith("#")) {
                    last = line;
                }
            }
        }
        if (last == null || !last.isNumber(0)) {
            throw new InputException(path + " is not an XSC file: it has no row of numbers");
        }
        int from = labels.indexOf("a_x");
        return from < 0 || last.size() == 4
                ? Optional.empty()
                : Optional.of(Cells.of(last.reals(from, 9), 1)).filter(Cell::hasVolume);
    }

    public static String withoutCell(long step) {
        return "# NAMD extended system configuration output file\n#$LABELS step o_x o_y o_z\n" + step + " 0 0 0\n";
    }
}
