package org.debye.formats.internal.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.debye.core.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text file, however it was saved: gzipped or not; UTF-8, UTF-16 or Windows Latin; with or without a
 * byte-order mark; with LF, CR LF or CR. No-break spaces, curly quotes and typographic minus signs become plain ones.
 */
public final class Lines implements AutoCloseable {
    private static final int LONGEST = 1 << 20;
    private static final char CONTROL_Z = 0x1a;

    private final ByteSource source;
    private final @Nullable Reader wide;
    private byte[] buffer = new byte[1 << 16];
    private final char[] wideBuffer = new char[4096];
    private int start;
    private int end;
    private boolean afterReturn;
    private long number;
    private boolean terminated = true;
    private @Nullable String pushedBack;

    public Lines(Path path) {
        source = new ByteSource(path);
        try {
            end = source.read(buffer, 0, 512);
        } catch (InputException e) {
            source.close();
            throw e;
        }
        Charset utf16 = utf16(buffer, end);
        if (utf16 == null) {
            wide = null;
        } else {
            wide = new InputStreamReader(
                    new SequenceInputStream(new ByteArrayInputStream(Arrays.copyOf(buffer, end)), rest(source)), utf16);
            end = 0;
        }
    }

    /** Which UTF-16 these first bytes are, by their mark or by their zero bytes; null if neither. */
    public static @Nullable Charset utf16(byte[] head, int length) {
        if (length < 4) {
            return null;
        }
        if ((head[0] == -1 && head[1] == -2) || (head[0] > 0 && head[1] == 0 && head[2] > 0 && head[3] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return (head[0] == -2 && head[1] == -1) || (head[0] == 0 && head[1] > 0 && head[2] == 0 && head[3] > 0)
                ? StandardCharsets.UTF_16BE
                : null;
    }

    private static InputStream rest(ByteSource source) {
        return new InputStream() {
            @Override
            public int read() {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
            }

            @Override
            public int read(byte[] target, int from, int length) {
                int got = source.read(target, from, length);
                return got == 0 && length > 0 ? -1 : got;
            }
        };
    }

    /** The next line without its ending; null after the last. */
    public @Nullable String next() {
        String line = pushedBack != null ? pushedBack : read();
        pushedBack = null;
        number += line == null ? 0 : 1;
        return line;
    }

    /** The next line that is not blank. */
    public @Nullable String nextFilled() {
        String line = next();
        while (line != null && line.isBlank()) {
            line = next();
        }
        return line;
    }

    /** Makes the line read last the next one again. */
    public void pushBack(String line) {
        pushedBack = line;
        number--;
    }

    private @Nullable String read() {
        if (afterReturn && (start < end || fill()) && buffer[start] == '\n') {
            start++;
        }
        int length = 0;
        int high = 0;
        while (true) {
            for (; start + length < end; length++) {
                byte b = buffer[start + length];
                if (b == '\n' || b == '\r') {
                    String line = decode(length, high);
                    afterReturn = b == '\r';
                    start += length + 1;
                    return line;
                }
                high |= b;
            }
            if (length > LONGEST) {
                throw new InputException(path() + ", line " + (number + 1) + ": the line is over " + LONGEST
                        + " characters long; is this the right file?");
            }
            if (!fill()) {
                length -= length > 0 && buffer[start + length - 1] == CONTROL_Z ? 1 : 0;
                String line = length == 0 ? null : decode(length, high);
                terminated &= line == null;
                start = end;
                return line;
            }
        }
    }

    /** Keeps what is unread and appends more, as UTF-8 if the file is UTF-16. */
    private boolean fill() {
        int kept = end - start;
        byte[] target = kept + 4 * wideBuffer.length > buffer.length ? new byte[2 * buffer.length] : buffer;
        System.arraycopy(buffer, start, target, 0, kept);
        buffer = target;
        start = 0;
        end = kept;
        if (wide == null) {
            end += source.read(buffer, end, buffer.length - end);
        } else {
            try {
                byte[] narrow =
                        new String(wideBuffer, 0, Math.max(0, wide.read(wideBuffer))).getBytes(StandardCharsets.UTF_8);
                System.arraycopy(narrow, 0, buffer, end, narrow.length);
                end += narrow.length;
            } catch (IOException e) {
                throw FileErrors.reading(path(), e);
            }
        }
        return end > kept;
    }

    private String decode(int length, int high) {
        if (high >= 0) {
            return new String(buffer, start, length, StandardCharsets.ISO_8859_1);
        }
        String line;
        try {
            line = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(buffer, start, length))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            line = new String(buffer, start, length, Charset.forName("windows-1252"));
        }
        return line.replaceAll("[\ufeff\u200b]", "")
                .replaceAll("[\u00a0\u2007\u2009\u202f]", " ")
                .replaceAll("[\u2018\u2019\u201a]", "'")
                .replaceAll("[\u201c\u201d\u201e]", "\"")
                .replaceAll("[\u2212\u2013]", "-");
    }

    /** The line with each tab widened to the next multiple of eight columns. */
    public static String withoutTabs(String line) {
        if (line.indexOf('\t') < 0) {
            return line;
        }
        StringBuilder wider = new StringBuilder();
        line.chars()
                .forEach(c -> wider.append(c == '\t' ? " ".repeat(8 - wider.length() % 8) : String.valueOf((char) c)));
        return wider.toString();
    }

    public Path path() {
        return source.path();
    }

    public ByteSource source() {
        return source;
    }

    /** The number of the line read last, from 1. */
    public long number() {
        return number;
    }

    /** False if the line read last ran into the end of the file, and so may have been cut short. */
    public boolean terminated() {
        return terminated;
    }

    /** A complaint about the line read last. */
    public InputException error(String problem) {
        return new InputException(path() + ", line " + number + ": " + problem);
    }

    @Override
    public void close() {
        source.close();
    }
}
