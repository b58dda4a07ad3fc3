package org.debye.formats.internal.amber;

import java.util.function.IntPredicate;
import org.debye.core.Coordinates;
import org.debye.core.Frame;
import org.debye.core.Listener;
import org.debye.core.Topology;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.io.FileFrames;
import org.debye.formats.internal.io.Lines;
import org.debye.formats.internal.io.NumberFields;
import org.jspecify.annotations.Nullable;

/** Reads Amber text trajectories, which store neither their atom count nor whether frames have a box. */
public final class MdcrdFrames extends FileFrames {
    private static final int WIDTH = 8;
    private static final int PER_LINE = 10;

    private final Lines lines;
    private final NumberFields fields = new NumberFields();
    private boolean boxed;

    public MdcrdFrames(Lines lines, Topology topology, Listener listener) {
        super(lines.source(), topology, listener);
        this.lines = lines;
        lines.next();
    }

    @Override
    protected @Nullable Frame readFrame() {
        double[] xyz = new double[3 * topology.atomCount()];
        for (int done = 0; done < xyz.length; done += PER_LINE) {
            String line = lines.nextFilled();
            if (done == 0
                    && line != null
                    && (line.startsWith("REMD") || line.startsWith("HREMD") || line.startsWith("RXSGLD"))) {
                line = lines.nextFilled();
            }
            if (line == null && done == 0) {
                return null;
            }
            int expected = Math.min(PER_LINE, xyz.length - done);
            if (!readLine(line, count -> count == expected, expected + " coordinates")) {
                return null;
            }
            for (int k = 0; k < expected; k++) {
                xyz[done + k] = fields.get(k);
            }
        }
        if (framesRead() == 0) {
            boxed = boxFollows();
        }
        if (!boxed) {
            return new Frame(Coordinates.wrap(xyz), null);
        }
        return readLine(lines.nextFilled(), count -> count == 3 || count == 6, "a box")
                ? Boxes.frame(Coordinates.wrap(xyz), fields, topology)
                : null;
    }

    /** False if the file is cut short here. */
    private boolean readLine(@Nullable String line, IntPredicate fits, String expected) {
        boolean read = line != null && (fields.read(line, WIDTH) || fields.readWithOverflows(line, WIDTH));
        boolean fitting = read && fits.test(fields.count());
        if (line == null
                || (!lines.terminated()
                        && !(fitting
                                && (fields.aligned() || line.stripTrailing().matches(".*\\.\\d{3}"))))) {
            cutShort();
            return false;
        }
        if (!read) {
            throw lines.error(fields.fault() + " in frame " + (framesRead() + 1));
        }
        if (!fitting) {
            throw lines.error("expected " + expected + " in frame " + (framesRead() + 1) + ", found "
                    + Words.count(fields.count(), "number") + "; this trajectory does not have the "
                    + topology.atomCount() + " atoms of " + topology.source()
                    + ", so give the topology that it was written with");
        }
        return true;
    }

    private boolean boxFollows() {
        if (topology.atomCount() <= 2) {
            return topology.cell().isPresent();
        }
        String line = lines.nextFilled();
        if (line == null) {
            return false;
        }
        lines.pushBack(line);
        boolean cut = !lines.terminated() && line.stripTrailing().length() % WIDTH != 0;
        return !cut && fields.read(line, WIDTH) && (fields.count() == 3 || fields.count() == 6);
    }

    @Override
    public long estimatedFrames() {
        long numbers = 3L * topology.atomCount();
        return source.knownLength() / (numbers * WIDTH + (numbers + PER_LINE - 1) / PER_LINE);
    }
}
