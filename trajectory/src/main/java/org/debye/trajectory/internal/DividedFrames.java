package org.debye.trajectory.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.debye.core.Trajectory;
import org.debye.trajectory.Processing;
import org.debye.trajectory.SkippedFrame;

/** A trajectory whose frames are evaluated by several processes. It decides which rows a pass gets, and from where. */
public interface DividedFrames extends Trajectory {
    /**
     * Stands in for {@link PostProcessor#run}. The sink may get no row at all.
     *
     * @param settings all that the rows depend on, beside the frames
     * @param width how many values a row has
     */
    List<SkippedFrame> run(
            FrameWork work, Processing options, Map<String, String> settings, int width, Supplier<RowSink> sink);
}
