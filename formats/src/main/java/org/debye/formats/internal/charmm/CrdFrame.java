package org.debye.formats.internal.charmm;

import java.util.Objects;
import org.debye.core.Coordinates;
import org.debye.core.Frame;
import org.debye.core.Listener;
import org.debye.core.Topology;
import org.debye.formats.internal.io.FileFrames;
import org.debye.formats.internal.io.Lines;
import org.debye.formats.internal.io.NumberFields;
import org.debye.formats.internal.system.Line;
import org.jspecify.annotations.Nullable;

/** Reads CHARMM's text coordinates. */
public final class CrdFrame extends FileFrames {
    private final Lines lines;
    private final boolean wide;

    public CrdFrame(Lines lines, Topology topology, Listener listener) {
        super(lines.source(), topology, listener);
        this.lines = lines;
        String text = lines.nextFilled();
        while (text != null && text.stripLeading().startsWith("*")) {
            text = lines.nextFilled();
        }
        Line count = Line.of(lines, Objects.requireNonNullElse(text, ""));
        requireAtoms(count.integer(0, 0, Integer.MAX_VALUE));
        wide = count.size() > 1 || topology.atomCount() > 99_999;
    }

    @Override
    protected @Nullable Frame readFrame() {
        if (framesRead() > 0) {
            return null;
        }
        double[] xyz = new double[3 * topology.atomCount()];
        int width = wide ? 20 : 10;
        for (int at = 0; at < xyz.length; at += 3) {
            String text = lines.nextFilled();
            if (text == null || (!lines.terminated() && text.length() < 5 * width)) {
                cutShort();
                return null;
            }
            double[] read = NumberFields.columns(Lines.withoutTabs(text), 2 * width, width, 3);
            System.arraycopy(read.length > 0 ? read : Line.of(lines, text).reals(4, 3), 0, xyz, at, 3);
        }
        return new Frame(Coordinates.wrap(xyz), null);
    }

    @Override
    public long estimatedFrames() {
        return 1;
    }
}
