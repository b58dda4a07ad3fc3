package org.debye.trajectory.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.debye.core.Coordinates;
import org.debye.core.InputException;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.io.FileErrors;
import org.debye.trajectory.JournalFile;

/**
 * The finished frames of a run, on disk. docs/files.md describes the format.
 *
 * <p>Each row is one write with its own CRC, so whatever a kill or a full disk leaves at the end is known and dropped.
 */
public final class Journal implements RowSink, Iterable<Row>, AutoCloseable {
    private static final String MAGIC = "debye-journal ";
    private static final int VERSION = 1;
    private static final int LONGEST_HEADER = 1 << 22;
    private static final int BYTES_PER_READ = 1 << 17;
    private static final long NANOS_BETWEEN_SYNCS = 5_000_000_000L;

    private final Path path;
    private final FileChannel channel;
    private final int width;
    private final int rowSize;
    private final byte[] header;
    private long rows;
    private long lastSync = System.nanoTime();

    /** {@code settings} are all that the rows depend on, beside the frames; a row has {@code width} values. */
    public Journal(JournalFile file, Map<String, String> settings, int width) {
        path = file.path();
        this.width = width;
        rowSize = RowRecords.size(width);
        Map<String, String> identity = new TreeMap<>(settings);
        identity.putAll(file.inputs());
        identity.replaceAll((key, value) -> value.replaceAll("\\R", " "));
        header = (MAGIC + VERSION + "\n"
                        + identity.entrySet().stream()
                                .map(entry -> entry.getKey() + "\t" + entry.getValue() + "\n")
                                .collect(Collectors.joining())
                        + "\n")
                .getBytes(StandardCharsets.UTF_8);
        try {
            channel = FileChannel.open(
                    path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw FileErrors.writing(path, e);
        }
        try {
            start(file.resume(), identity);
        } catch (IOException e) {
            close();
            throw FileErrors.writing(path, e);
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private void start(boolean resume, Map<String, String> identity) throws IOException {
        if (!lock(channel)) {
            throw inUse(path);
        }
        byte[] found = resume
                ? read(channel, 0, (int) Math.min(channel.size(), LONGEST_HEADER))
                        .array()
                : new byte[0];
        int common = Math.min(found.length, header.length);
        if (!Arrays.equals(found, 0, common, header, 0, common)) {
            throw refusal(new String(found, StandardCharsets.UTF_8), identity);
        }
        while (resume
                && RowRecords.decode(read(channel, offset(rows), rowSize), width)
                        .isPresent()) {
            rows++;
        }
        channel.truncate(common < header.length ? 0 : offset(rows));
        write(ByteBuffer.wrap(header), 0);
    }

    /** Throws if a living run holds this journal. */
    public static void requireIdle(Path path) {
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE)) {
            if (!lock(channel)) {
                throw inUse(path);
            }
        } catch (IOException e) {
            throw FileErrors.writing(path, e);
        }
    }

    private static boolean lock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException held) {
            return false;
        } catch (IOException unsupported) {
            return true; // Many cluster file systems have no locks.
        }
    }

    private static InputException inUse(Path path) {
        return new InputException(
                "another run is writing " + path
                        + "; wait for it, or give this one another results file (and do not start Debye with mpirun: one process uses all cores)");
    }

    private InputException refusal(String found, Map<String, String> identity) {
        List<String> lines = found.lines().takeWhile(line -> !line.isEmpty()).toList();
        if (lines.isEmpty() || !lines.get(0).equals(MAGIC + VERSION)) {
            return new InputException(
                    path + (found.startsWith(MAGIC) ? " is a journal of a later version of Debye" : " is not a journal")
                            + "; move it away to start again");
        }
        Map<String, String> theirs = new TreeMap<>();
        lines.stream()
                .skip(1)
                .map(line -> line.split("\t", 2))
                .forEach(pair -> theirs.put(pair[0], pair[pair.length - 1]));
        String difference = Stream.concat(theirs.keySet().stream(), identity.keySet().stream())
                .filter(key -> !Objects.equals(theirs.get(key), identity.get(key)))
                .min(Comparator.comparing("columns"::equals))
                .map(key -> key + " was " + Words.quote(theirs.getOrDefault(key, "not set")) + " and is now "
                        + Words.quote(identity.getOrDefault(key, "not set")))
                .orElse("its header is damaged");
        return new InputException("the journal " + path + " comes from other inputs or settings: " + difference
                + "; give the same ones, or start again without resuming");
    }

    /** How many frames it holds. */
    public long size() {
        return rows;
    }

    @Override
    public void add(Row row, Coordinates positions) {
        try {
            write(RowRecords.encode(row), offset(rows));
            if (System.nanoTime() - lastSync > NANOS_BETWEEN_SYNCS) {
                channel.force(false);
                lastSync = System.nanoTime();
            }
        } catch (IOException e) {
            throw FileErrors.writing(path, e);
        }
        rows++;
    }

    @Override
    public Iterator<Row> earlier() {
        return iterator();
    }

    /** The rows that it holds now. This also works after {@link #close}, for as long as the file is there. */
    @Override
    public Iterator<Row> iterator() {
        long count = rows;
        return new Iterator<>() {
            private ByteBuffer chunk = ByteBuffer.allocate(0);
            private long index;

            @Override
            public boolean hasNext() {
                return index < count;
            }

            @Override
            public Row next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                if (!chunk.hasRemaining()) {
                    chunk = readRows(index, (int) Math.min(Math.max(1, BYTES_PER_READ / rowSize), count - index));
                }
                ByteBuffer bytes = chunk.slice(chunk.position(), Math.min(rowSize, chunk.remaining()));
                Row row = RowRecords.decode(bytes, width)
                        .orElseThrow(() ->
                                new InputException("the journal " + path + " was changed while this run needed it"));
                chunk.position(chunk.position() + rowSize);
                index++;
                return row;
            }
        };
    }

    private ByteBuffer readRows(long first, int count) {
        try {
            if (channel.isOpen()) { // Closing a second channel would release the lock.
                return read(channel, offset(first), count * rowSize);
            }
            try (FileChannel again = FileChannel.open(path)) {
                return read(again, offset(first), count * rowSize);
            }
        } catch (IOException e) {
            throw FileErrors.reading(path, e);
        }
    }

    private long offset(long row) {
        return header.length + row * rowSize;
    }

    private static ByteBuffer read(FileChannel from, long position, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        int got = 0;
        while (bytes.hasRemaining() && got >= 0) {
            got = from.read(bytes, position + bytes.position());
        }
        return bytes.flip();
    }

    private void write(ByteBuffer bytes, long position) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes, position + bytes.position());
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw FileErrors.writing(path, e);
        }
    }
}
