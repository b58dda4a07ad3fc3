package org.debye.formats.internal.pdb;

import org.debye.core.Coordinates;
import org.debye.core.Frame;
import org.debye.core.Listener;
import org.debye.core.Topology;
import org.debye.formats.internal.io.ByteSource;
import org.debye.formats.internal.io.FileFrames;
import org.jspecify.annotations.Nullable;

/** Reads a PQR file as one frame. */
public final class PqrFrame extends FileFrames {
    private final Coordinates positions;

    public PqrFrame(ByteSource source, Topology topology, Listener listener) {
        super(source, topology, listener);
        positions = Pqr.read(source.path()).positions();
        requireAtoms(positions.atomCount());
    }

    @Override
    protected @Nullable Frame readFrame() {
        return framesRead() == 0 ? new Frame(positions, null) : null;
    }

    @Override
    public long estimatedFrames() {
        return 1;
    }
}
