package org.debye.formats.internal.pdb;

import org.debye.core.Cell;
import org.debye.core.Coordinates;
import org.debye.core.Frame;
import org.debye.core.Listener;
import org.debye.core.Topology;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.io.FileFrames;
import org.debye.formats.internal.io.Lines;
import org.jspecify.annotations.Nullable;

/** Reads the models of a PDB file as frames. Atoms are matched to the topology by their order alone. */
public final class PdbFrames extends FileFrames {
    private final Lines lines;
    private @Nullable Cell cell;

    public PdbFrames(Lines lines, Topology topology, Listener listener) {
        super(lines.source(), topology, listener);
        this.lines = lines;
    }

    /** Whether a line of a PDB or PQR file describes an atom. */
    public static boolean isAtom(String line) {
        String text = line.stripLeading();
        return text.regionMatches(true, 0, "HETATM", 0, 6)
                || (text.regionMatches(true, 0, "ATOM", 0, 4)
                        && (text.length() == 4 || !Character.isLetter(text.charAt(4))));
    }

    @Override
    protected @Nullable Frame readFrame() {
        double[] xyz = new double[3 * topology.atomCount()];
        long atoms = 0;
        String line = lines.next();
        for (; line != null; line = lines.next()) {
            if (isAtom(line)) {
                if (!lines.terminated() && line.length() < 54) {
                    cutShort();
                    return null;
                }
                for (int axis = 0; axis < 3 && atoms < topology.atomCount(); axis++) {
                    xyz[3 * (int) atoms + axis] = field(lines, line, 30 + 8 * axis, 38 + 8 * axis);
                }
                atoms++;
            } else if (line.regionMatches(true, 0, "CRYST1", 0, 6) && lines.terminated()) {
                cell = new Cell(
                        field(lines, line, 6, 15),
                        field(lines, line, 15, 24),
                        field(lines, line, 24, 33),
                        field(lines, line, 33, 40),
                        field(lines, line, 40, 47),
                        field(lines, line, 47, 54));
            } else if (atoms > 0 && line.matches("(?i)(END|ENDMDL|MODEL)\\b.*")) {
                break;
            }
        }
        if (atoms == 0) {
            return null;
        }
        if (line == null && atoms < topology.atomCount() && framesRead() > 0) {
            cutShort();
            return null;
        }
        if (atoms != topology.atomCount()) {
            throw lines.error("frame " + (framesRead() + 1) + " has " + atoms + " atoms, but " + topology.source()
                    + " has " + topology.atomCount());
        }
        return new Frame(Coordinates.wrap(xyz), cell);
    }

    static double field(Lines lines, String line, int from, int to) {
        String text = Lines.withoutTabs(line);
        String field = text.substring(Math.min(from, text.length()), Math.min(to, text.length()));
        double value = Numbers.parse(field);
        // A line that has slipped sideways would otherwise lose a digit or a sign in silence.
        boolean slipped = text.length() < to
                || text.charAt(to - 1) == ' '
                || (from == 30 && text.charAt(29) == '-')
                || (from == 46 && field.indexOf('.') > 4);
        if (Double.isNaN(value) || (from >= 30 && isAtom(line) && slipped)) {
            throw lines.error(
                    "expected a number in columns " + (from + 1) + " to " + to + ", found " + Words.quote(field));
        }
        return value;
    }

    @Override
    public long estimatedFrames() {
        return 0;
    }
}
