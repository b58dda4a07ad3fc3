package org.debye.trajectory;

/** The frames first, first + stride, … up to last, counted from 1. A last frame past the end is clipped. */
public record FrameRange(long first, long last, long stride) {
    public static final FrameRange ALL = new FrameRange(1, Long.MAX_VALUE, 1);

    public FrameRange {
        if (first < 1 || stride < 1) {
            throw new IllegalArgumentException("the first frame and the stride must be 1 or more");
        }
        if (last < first) {
            throw new IllegalArgumentException("the first frame, " + first + ", comes after the last, " + last);
        }
    }

    public boolean contains(long frame) {
        return frame >= first && frame <= last && (frame - first) % stride == 0;
    }

    /** How many of a trajectory's frames it takes. */
    public long countWithin(long frames) {
        return frames < first ? 0 : (Math.min(frames, last) - first) / stride + 1;
    }

    /** Such as "1:500:5", or "1::1" with no last frame. */
    @Override
    public String toString() {
        return first + ":" + (last == Long.MAX_VALUE ? "" : last) + ":" + stride;
    }
}
