package org.debye.cli.internal.shards;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.debye.core.InputException;
import org.debye.core.internal.text.Words;
import org.debye.trajectory.FrameRange;

/** The share {@code index}, from 1, of {@code count}. */
public record Shard(int index, int count) {
    public static final int MOST = 1_000_000;

    public Shard {
        if (count < 1 || count > MOST || index < 1 || index > count) {
            throw new InputException(
                    "there is no shard " + index + "/" + count + "; they count from 1/N to N/N, with N up to " + MOST
                            + (index == 0 ? ". In Slurm, give --array=1-N" : ""));
        }
    }

    public static Shard parse(String typed) {
        Matcher parts = Pattern.compile("\\s*(\\d{1,9})\\s*/\\s*(\\d{1,9})\\s*").matcher(typed);
        if (!parts.matches()) {
            throw new InputException("--shard must be I/N, such as 3/8, not " + Words.quote(typed));
        }
        return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }

    /** Its run of {@code all}. The last shard goes on to the end, so the trajectory's length need only be near. */
    Optional<FrameRange> frames(FrameRange all, long length) {
        long chosen = all.countWithin(length);
        long from = chosen * (index - 1) / count;
        long to = chosen * index / count;
        return from == to && index < count
                ? Optional.empty()
                : Optional.of(new FrameRange(
                        all.first() + from * all.stride(),
                        index == count ? all.last() : all.first() + (to - 1) * all.stride(),
                        all.stride()));
    }

    /** Rows, from 0, are dealt out in turn. With more shards than rows, several share one. */
    public boolean hasRow(int row, int rows) {
        return count <= rows ? row % count == index - 1 : (index - 1) % rows == row;
    }

    /** Its share of the frames of each of its rows. */
    public Shard withinRow(int rows) {
        return count <= rows
                ? new Shard(1, 1)
                : new Shard((index - 1) / rows + 1, (count - 1 - (index - 1) % rows) / rows + 1);
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
