package org.debye.formats;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.debye.core.Frame;
import org.debye.core.FrameReader;
import org.debye.core.Listener;
import org.debye.core.Topology;
import org.jspecify.annotations.Nullable;

/** The frames of several files as one sequence, with one file open at a time. */
final class JoinedFrames implements FrameReader {
    private final List<Path> paths;
    private final Topology topology;
    private final Listener listener;
    private final long estimate;
    private int index;
    private FrameReader current;

    JoinedFrames(List<Path> paths, Topology topology, Listener listener) {
        if (paths.isEmpty()) {
            throw new IllegalArgumentException("a trajectory needs at least one file");
        }
        this.paths = paths;
        this.topology = topology;
        this.listener = listener;
        // Every header is checked now, so that a wrong last file does not turn up after hours.
        Map<Path, Long> counts = new HashMap<>();
        long[] each = paths.stream()
                .mapToLong(path -> counts.computeIfAbsent(path, this::estimate))
                .toArray();
        estimate = Arrays.stream(each).anyMatch(count -> count == 0)
                ? 0
                : Arrays.stream(each).sum();
        current = Trajectories.read(paths.get(0), topology, listener);
    }

    private long estimate(Path path) {
        try (FrameReader reader = Trajectories.read(path, topology, Listener.SILENT)) {
            return reader.estimatedFrames();
        }
    }

    @Override
    public @Nullable Frame next() {
        Frame frame = current.next();
        while (frame == null && advance()) {
            frame = current.next();
        }
        return frame;
    }

    @Override
    public boolean skip() {
        boolean found = current.skip();
        while (!found && advance()) {
            found = current.skip();
        }
        return found;
    }

    private boolean advance() {
        if (index + 1 == paths.size()) {
            return false;
        }
        current.close();
        current = Trajectories.read(paths.get(++index), topology, listener);
        return true;
    }

    @Override
    public long estimatedFrames() {
        return estimate;
    }

    @Override
    public String location() {
        return current.location();
    }

    @Override
    public void close() {
        current.close();
    }

    @Override
    public double time() {
        return current.time();
    }
}
