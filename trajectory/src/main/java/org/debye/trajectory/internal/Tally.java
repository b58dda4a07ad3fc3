package org.debye.trajectory.internal;

import java.util.ArrayList;
import java.util.List;
import org.debye.core.InputException;
import org.debye.core.internal.text.Words;
import org.debye.trajectory.Processing;
import org.debye.trajectory.SkippedFrame;

/** What became of the frames of one pass. */
public final class Tally {
    private final List<SkippedFrame> skipped = new ArrayList<>();
    private final long[] findingCounts = new long[Finding.values().length];
    private final long[] firstFindings = new long[findingCounts.length];
    private long scored;
    private long framesSeen;

    /** Rows come in frame order. */
    public void count(Row row) {
        scored++;
        for (Finding finding : Finding.values()) {
            if ((row.findings() & finding.bit) != 0 && findingCounts[finding.ordinal()]++ == 0) {
                firstFindings[finding.ordinal()] = row.frame();
            }
        }
    }

    public void skip(SkippedFrame frame) {
        skipped.add(frame);
    }

    /** The trajectory has at least so many frames. */
    public void see(long frames) {
        framesSeen = Math.max(framesSeen, frames);
    }

    public long framesSeen() {
        return framesSeen;
    }

    long done() {
        return scored + skipped.size();
    }

    public List<SkippedFrame> skipped() {
        return List.copyOf(skipped);
    }

    /** Tells the listener what was found, and throws if no frame was scored. */
    public void finish(Processing options) {
        if (scored == 0) {
            throw new InputException(
                    skipped.isEmpty()
                            ? "the trajectory has " + Words.count(framesSeen, "whole frame") + ", so there is no frame "
                                    + options.frames().first() + " to start from"
                            : "no frame can be scored; in frame "
                                    + skipped.get(0).number() + ", "
                                    + skipped.get(0).reason());
        }
        for (Finding finding : Finding.values()) {
            if (findingCounts[finding.ordinal()] > 0) {
                finding.report(
                        options.listener(), findingCounts[finding.ordinal()], scored, firstFindings[finding.ordinal()]);
            }
        }
        if (!skipped.isEmpty()) {
            options.listener()
                    .warning("left out " + Words.count(skipped.size(), "frame") + " that cannot be scored: "
                            + Words.some(
                                    skipped.stream()
                                            .map(frame -> Long.toString(frame.number()))
                                            .toList(),
                                    10));
        }
    }
}
