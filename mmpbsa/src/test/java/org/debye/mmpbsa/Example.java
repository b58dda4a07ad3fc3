package org.debye.mmpbsa;

import java.nio.file.Path;
import org.debye.core.Coordinates;
import org.debye.core.FrameReader;
import org.debye.core.Listener;
import org.debye.core.Mask;
import org.debye.core.Topology;
import org.debye.core.Trajectory;
import org.debye.formats.Topologies;
import org.debye.formats.Trajectories;
import org.debye.trajectory.FrameRange;
import org.debye.trajectory.Processing;

/** MDM2 with a peptide of p53. */
final class Example {
    static final Path FOLDER = Path.of(System.getProperty("debye.root"), "data", "mdm2-p53");
    static final Topology COMPLEX = Topologies.read(FOLDER.resolve("complex.prmtop"));
    static final Trajectory FRAMES = Trajectories.open(FOLDER.resolve("trajectory.nc"));
    static final Binding BINDING = Binding.of(COMPLEX, Mask.parse(":86-98"));

    private Example() {}

    static Processing first(int frames) {
        return Processing.defaults().withFrames(new FrameRange(1, frames, 1));
    }

    static Coordinates firstFrame() {
        try (FrameReader reader = FRAMES.read(COMPLEX, Listener.SILENT)) {
            return reader.next().positions();
        }
    }
}
