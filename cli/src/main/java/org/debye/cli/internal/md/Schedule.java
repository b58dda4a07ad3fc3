package org.debye.cli.internal.md;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.debye.cli.internal.dialect.Values;
import org.debye.core.Listener;

/** The &amp;wt groups of one type: a value for each number of steps done. Where ranges overlap, the later group holds. */
final class Schedule {
    private record Range(long first, long last, double from, double to, int stair, boolean geometric) {
        double at(long step) {
            if (last == Long.MAX_VALUE || last == first) {
                return from;
            }
            double share = (double) (step - first - (step - first) % stair) / (double) (last - first);
            return geometric ? from * Math.pow(to / from, share) : from + share * (to - from);
        }
    }

    private final List<Range> ranges = new ArrayList<>();

    /** {@code least} is the smallest value allowed. */
    void add(Values wt, double least, Listener listener) {
        long first = (long) wt.real("istep1");
        long last = wt.real("istep2") == 0 ? Long.MAX_VALUE : (long) wt.real("istep2");
        Range range = new Range(
                first,
                last,
                wt.real("value1"),
                wt.real(last == Long.MAX_VALUE ? "value1" : "value2"),
                Math.max(1, wt.integer("iinc")),
                wt.integer("imult") == 1);
        if (last < first) {
            throw wt.error("istep2", "istep2 comes before istep1");
        }
        if (Math.min(range.from, range.to) < least || (range.geometric && range.from * range.to == 0)) {
            throw wt.error(
                    "value1",
                    "value1 and value2 of " + wt.text("type") + " must be "
                            + (least > 0 || range.geometric ? "above 0" : "0 or more"));
        }
        if (ranges.stream().anyMatch(other -> Math.min(other.last, last) > Math.max(other.first, first))) {
            listener.warning("two &wt ranges of " + wt.text("type") + " overlap; the later one holds there");
        }
        ranges.add(range);
    }

    boolean isEmpty() {
        return ranges.isEmpty();
    }

    double at(long step, double outside) {
        for (int k = ranges.size() - 1; k >= 0; k--) {
            if (step >= ranges.get(k).first && step <= ranges.get(k).last) {
                return ranges.get(k).at(step);
            }
        }
        return outside;
    }

    /** Whether the value is the same from step 0 to this one. It is monotonic in each range, so their edges tell. */
    boolean isConstantUntil(long end, double outside) {
        return ranges.stream()
                .flatMap(range -> Stream.of(
                        range.first - 1, range.first, Math.min(end, range.last), Math.min(end, range.last) + 1))
                .allMatch(step -> step < 0 || step > end || at(step, outside) == at(0, outside));
    }
}
