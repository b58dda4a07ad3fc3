package org.debye.formats.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** Unpacks gzip data, and stops where they swell as no molecular file does, before time or memory run out. */
final class GuardedGzip extends GZIPInputStream {
    private static final long WINDOW = 1 << 22;

    /** A prmtop's most repetitive sections swell about 300-fold, and a whole one under 50-fold. */
    private static final long MOST_IN_A_WINDOW = 600;

    private static final long MOST_IN_ALL = 200;

    private final long storedLength;
    private long unpacked;
    private long packed;
    private long unpackedBefore;
    private long packedBefore;

    GuardedGzip(InputStream stored, long storedLength) throws IOException {
        super(stored, 1 << 11);
        this.storedLength = storedLength;
    }

    @Override
    protected void fill() throws IOException {
        super.fill();
        packed += len;
    }

    @Override
    public int read(byte[] target, int from, int length) throws IOException {
        int got = super.read(target, from, length);
        unpacked += Math.max(0, got);
        if (unpacked - unpackedBefore > WINDOW) {
            if (unpacked - unpackedBefore > MOST_IN_A_WINDOW * (packed - packedBefore)
                    || unpacked > WINDOW + MOST_IN_ALL * storedLength) {
                throw new IOException(
                        "it swells hundreds of times when unpacked, as no molecular file does; if it is meant to, gunzip it first");
            }
            unpackedBefore = unpacked;
            packedBefore = packed;
        }
        return got;
    }
}
