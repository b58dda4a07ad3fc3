package org.debye.formats.internal.io;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.debye.core.InputException;
import org.jspecify.annotations.Nullable;

/** The bytes of a file from first to last, unpacked if it is gzipped. */
public final class ByteSource implements AutoCloseable {
    private static final int BUFFER = 1 << 16;

    /** Deflate cannot pack tighter than this. */
    private static final long GZIP_RATIO = 1032;

    private final Path path;
    private final InputStream stream;
    private final long storedLength;
    private final boolean gzipped;
    private long position;
    private boolean brokenOff;

    public ByteSource(Path path) {
        this.path = path;
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new InputException("cannot read " + path + ": it is "
                    + (Files.isDirectory(path)
                            ? "a folder"
                            : "a pipe or device, but Debye needs a file that it can read twice"));
        }
        try {
            storedLength = Files.size(path);
            InputStream stored = new BufferedInputStream(Files.newInputStream(path), BUFFER);
            try {
                stored.mark(2);
                gzipped = stored.read() == 0x1f && stored.read() == 0x8b;
                stored.reset();
                stream = gzipped ? new GuardedGzip(stored, storedLength) : stored;
            } catch (IOException e) {
                stored.close();
                throw e;
            }
        } catch (IOException e) {
            throw FileErrors.reading(path, e);
        }
    }

    public Path path() {
        return path;
    }

    /** The bytes that are left. Closing it closes this. */
    public InputStream stream() {
        return stream;
    }

    public long position() {
        return position;
    }

    /** The length in bytes; 0 if only unpacking it would tell. */
    public long knownLength() {
        return gzipped ? 0 : storedLength;
    }

    /** No more bytes than this are left, which bounds every count in the file. */
    public long mostLeft() {
        return (gzipped ? storedLength * GZIP_RATIO : storedLength) - position;
    }

    /** Whether the gzip data ended without their trailer. */
    public boolean brokenOff() {
        return brokenOff;
    }

    /** Reads until the range is full or the file ends, and returns the number of bytes read. */
    public int read(byte[] target, int from, int length) {
        int done = 0;
        try {
            while (done < length && !brokenOff) {
                int got = stream.read(target, from + done, length - done);
                if (got < 0) {
                    break;
                }
                done += got;
            }
        } catch (EOFException e) {
            brokenOff = true;
        } catch (IOException e) {
            throw FileErrors.reading(path, e);
        }
        position += done;
        return done;
    }

    /** The next bytes; null if the file ends first. */
    public @Nullable ByteBuffer take(int length, ByteOrder order) {
        if (length > mostLeft()) {
            skip(length);
            return null;
        }
        byte[] bytes = new byte[length];
        return read(bytes, 0, length) == length ? ByteBuffer.wrap(bytes).order(order) : null;
    }

    /** Passes over bytes, and tells whether they were all there. */
    public boolean skip(long length) {
        long end = position + length;
        if (gzipped) {
            byte[] dropped = new byte[(int) Math.min(length, BUFFER)];
            int got = 1;
            while (position < end && got > 0) {
                got = read(dropped, 0, (int) Math.min(dropped.length, end - position));
            }
        } else {
            try {
                long there = Math.min(length, Math.max(0, mostLeft()));
                stream.skipNBytes(there);
                position += there;
            } catch (IOException e) {
                throw FileErrors.reading(path, e);
            }
        }
        return position == end;
    }

    @Override
    public void close() {
        try {
            stream.close();
        } catch (IOException e) {
            throw FileErrors.reading(path, e);
        }
    }
}
