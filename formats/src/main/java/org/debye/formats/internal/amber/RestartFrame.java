package org.debye.formats.internal.amber;

import java.util.Objects;
import org.debye.core.Coordinates;
import org.debye.core.Frame;
import org.debye.core.Listener;
import org.debye.core.Snapshot;
import org.debye.core.Topology;
import org.debye.core.Units;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.io.FileFrames;
import org.debye.formats.internal.io.Lines;
import org.debye.formats.internal.io.NumberFields;
import org.jspecify.annotations.Nullable;

/** Reads an Amber text restart (inpcrd, rst7) as one frame. */
public final class RestartFrame extends FileFrames {
    private static final int WIDTH = 12;

    private final Lines lines;
    private final NumberFields fields = new NumberFields();
    private final double time;
    private double[] velocities = new double[0];

    public RestartFrame(Lines lines, Topology topology, Listener listener) {
        super(lines.source(), topology, listener);
        this.lines = lines;
        lines.next();
        String counts = Objects.requireNonNullElse(lines.nextFilled(), "");
        String[] words = counts.strip().split("\\s+", 3);
        requireAtoms((long) Numbers.parse(words[0]));
        time = words.length > 1 ? Numbers.parse(words[1]) : 0;
    }

    @Override
    public @Nullable Snapshot snapshot() {
        Frame frame = next();
        return frame == null ? null : new Snapshot(frame.positions(), velocities, time);
    }

    @Override
    protected @Nullable Frame readFrame() {
        if (framesRead() > 0) {
            return null;
        }
        double[] xyz = new double[3 * topology.atomCount()];
        int coordinateLines = 0;
        for (int done = 0; done < xyz.length; done += fields.count()) {
            if (!readLine() || fields.count() > xyz.length - done) {
                throw lines.error("expected " + xyz.length + " coordinates, but they end after " + done
                        + "; the file is cut short or damaged");
            }
            coordinateLines++;
            for (int k = 0; k < fields.count(); k++) {
                xyz[done + k] = fields.get(k);
            }
        }
        int further = 0;
        double[] rest = new double[xyz.length];
        int restCount = 0;
        while (readLine()) {
            further++;
            for (int k = 0; k < fields.count() && further <= coordinateLines; k++, restCount++) {
                rest[Math.min(restCount, rest.length - 1)] = Units.AMBER_VELOCITY * fields.get(k);
            }
        }
        // With one or two atoms, velocities and a box both take one line.
        boolean boxed = further == coordinateLines + 1
                || (further == 1 && (coordinateLines > 1 || topology.cell().isPresent()));
        if (boxed ? fields.count() != 3 && fields.count() != 6 : further != 0 && further != coordinateLines) {
            throw lines.error("the " + Words.count(further, "line")
                    + " after the coordinates are neither velocities nor a box; the file is cut short or damaged");
        }
        if (further - (boxed ? 1 : 0) == coordinateLines && restCount == rest.length) {
            velocities = rest;
        }
        return boxed ? Boxes.frame(Coordinates.wrap(xyz), fields, topology) : new Frame(Coordinates.wrap(xyz), null);
    }

    private boolean readLine() {
        String line = lines.nextFilled();
        if (line != null && !fields.read(line, WIDTH)) {
            throw lines.error(fields.fault());
        }
        if (line != null
                && !lines.terminated()
                && !fields.aligned()
                && !line.stripTrailing().matches(".*\\.\\d{7}")) {
            throw lines.error("the file is cut short within a number");
        }
        return line != null;
    }

    @Override
    public long estimatedFrames() {
        return 1;
    }
}
