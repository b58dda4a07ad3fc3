package org.debye.formats.internal.gromacs;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.debye.core.Coordinates;
import org.debye.core.Frame;
import org.debye.core.Listener;
import org.debye.core.Snapshot;
import org.debye.core.Topology;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.io.FileFrames;
import org.debye.formats.internal.io.Lines;
import org.debye.formats.internal.io.NumberFields;
import org.debye.formats.internal.system.Cells;
import org.debye.formats.internal.system.Line;
import org.jspecify.annotations.Nullable;

/** Reads the frames of a .gro file. */
public final class GroFrames extends FileFrames {
    private static final int FIRST_COLUMN = 20;
    private static final Pattern TIME = Pattern.compile("\\bt= *(\\S+)");

    /** Where each of the box's numbers stands among those of its three vectors. */
    private static final int[] BOX_ORDER = {0, 4, 8, 1, 2, 3, 5, 6, 7};

    private final Lines lines;
    private double[] velocities = new double[0];
    private double time = Double.NaN;

    public GroFrames(Lines lines, Topology topology, Listener listener) {
        super(lines.source(), topology, listener);
        this.lines = lines;
    }

    @Override
    protected @Nullable Frame readFrame() {
        String title = lines.next();
        String count = lines.nextFilled();
        if (title == null || count == null || !lines.terminated()) {
            return title == null || (title.isBlank() && count == null) ? null : dropped();
        }
        Matcher stamp = TIME.matcher(title);
        time = stamp.find() ? Numbers.parse(stamp.group(1)) : Double.NaN;
        requireAtoms(Line.of(lines, count).integer(0, 0, Integer.MAX_VALUE));
        double[] xyz = new double[3 * topology.atomCount()];
        velocities = new double[framesRead() == 0 ? xyz.length : 0];
        for (int at = 0; at < xyz.length; at += 3) {
            String text = lines.nextFilled();
            if (text == null || !lines.terminated()) {
                return dropped();
            }
            readAtom(Lines.withoutTabs(text), xyz, at);
        }
        String last = lines.nextFilled();
        Line box = Line.of(lines, Objects.requireNonNullElse(last, "").replaceAll("(\\.\\d{5})(?=-|\\d+\\.)", "$1 "));
        if (last == null
                || (!lines.terminated()
                        && ((box.size() != 3 && box.size() != 9)
                                || decimals(box.word(0)) != decimals(box.word(box.size() - 1))))) {
            return dropped();
        }
        double[] vectors = new double[9];
        for (int k = 0; k < (box.size() > 3 ? 9 : 3); k++) {
            vectors[BOX_ORDER[k]] = box.real(k);
        }
        return new Frame(Coordinates.wrap(xyz), Cells.of(vectors, 10));
    }

    private static int decimals(String number) {
        return number.indexOf('.') < 0 ? 0 : number.length() - number.indexOf('.');
    }

    private @Nullable Frame dropped() {
        cutShort();
        return null;
    }

    private void readAtom(String text, double[] xyz, int at) {
        int point = text.indexOf('.', FIRST_COLUMN);
        int width = text.indexOf('.', point + 1) - point;
        double[] position = NumberFields.columns(text, FIRST_COLUMN, width, 3);
        if (position.length == 0) {
            throw lines.error(
                    "expected three coordinates in equal columns from column 21, found " + Words.quote(text.strip()));
        }
        double[] velocity =
                velocities.length == 0 ? velocities : NumberFields.columns(text, FIRST_COLUMN + 3 * width, width, 3);
        velocities = velocity.length == 0 ? velocity : velocities;
        for (int axis = 0; axis < 3; axis++) {
            xyz[at + axis] = 10 * position[axis];
            if (velocity.length > 0) {
                velocities[at + axis] = 10 * velocity[axis];
            }
        }
    }

    @Override
    public @Nullable Snapshot snapshot() {
        Frame frame = next();
        return frame == null ? null : new Snapshot(frame.positions(), velocities, Double.isNaN(time) ? 0 : time);
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public long estimatedFrames() {
        return 0;
    }
}
