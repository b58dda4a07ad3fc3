package org.debye.formats.internal.io;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An output that appears whole or not at all: it is written beside its place, and renamed into it. */
public final class AtomicFile implements AutoCloseable {
    private final Path shown;
    private final Path target;
    private final Path written;
    private final FileChannel channel;
    private final OutputStream stream;
    /** Whether what is written goes straight to its place. */
    private boolean placed;

    private final boolean seekable;

    /** Something that writes text. */
    @FunctionalInterface
    public interface TextContent {
        void writeTo(Writer out) throws IOException;
    }

    public AtomicFile(Path path) {
        shown = path;
        try {
            // Devices and pipes, such as /dev/stdout, must be written in place.
            boolean special = isSpecial(path);
            target = Files.exists(path) && !special ? path.toRealPath() : path;
            written = special
                    ? path
                    : target.resolveSibling("." + target.getFileName() + "."
                            + ProcessHandle.current().pid() + ".part");
            channel = FileChannel.open(
                    written,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE,
                    special ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING);
        } catch (IOException e) {
            throw FileErrors.writing(path, e);
        }
        seekable = !written.equals(target);
        placed = !seekable;
        if (seekable) {
            written.toFile().deleteOnExit();
        }
        stream = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
    }

    /** Removes what killed runs had written of this file. It lists the folder, so it is for once in a run. */
    public static void removeAbandoned(Path path) {
        Pattern unfinished = Pattern.compile(Pattern.quote("." + path.getFileName() + ".") + "(\\d{1,9})\\.part");
        try (DirectoryStream<Path> files =
                Files.newDirectoryStream(path.toAbsolutePath().resolveSibling(""))) {
            for (Path file : files) {
                Matcher name = unfinished.matcher(String.valueOf(file.getFileName()));
                if (name.matches()
                        && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
                    Files.delete(file);
                }
            }
        } catch (IOException harmless) {
            // They only take up room.
        }
    }

    /** Whether the path is a device, a pipe or one of the process's own streams. */
    public static boolean isSpecial(Path path) {
        Path absolute = path.toAbsolutePath().normalize();
        return absolute.startsWith("/dev/stdout")
                || absolute.startsWith("/dev/stderr")
                || absolute.startsWith("/dev/fd")
                || (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path));
    }

    /** For a file that is rewritten often, and is not worth waiting for the disk. */
    public static void refresh(Path path, String text) {
        try (AtomicFile file = new AtomicFile(path)) {
            file.append(out -> out.write(text));
            file.publish();
        }
    }

    public static void writeText(Path path, TextContent content) {
        try (AtomicFile file = new AtomicFile(path)) {
            file.append(content);
            file.commit();
        }
    }

    /** Appends text as UTF-8. */
    public void append(TextContent content) {
        try {
            Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
            content.writeTo(out);
            out.flush();
        } catch (IOException e) {
            throw FileErrors.writing(shown, e);
        }
    }

    public void append(byte[] bytes, int length) {
        try {
            stream.write(bytes, 0, length);
        } catch (IOException e) {
            throw FileErrors.writing(shown, e);
        }
    }

    /** Overwrites bytes that were appended before, such as a count in a header. */
    public void patch(long position, ByteBuffer bytes) {
        try {
            stream.flush();
            if (seekable) {
                channel.write(bytes, position);
            }
        } catch (IOException e) {
            throw FileErrors.writing(shown, e);
        }
    }

    /** Hands what was appended to the operating system, where it outlives this process. */
    public void flush() {
        try {
            stream.flush();
        } catch (IOException e) {
            throw FileErrors.writing(shown, e);
        }
    }

    /** Puts the file in its place, where it may go on growing. */
    public void publish() {
        flush();
        try {
            if (!placed) {
                Files.move(written, target, StandardCopyOption.ATOMIC_MOVE);
            }
            placed = true;
        } catch (IOException e) {
            throw FileErrors.writing(shown, e);
        }
    }

    /** Puts the finished file on the disk and in its place. */
    public void commit() {
        flush();
        try {
            if (seekable) {
                channel.force(false);
                channel.close();
            }
        } catch (IOException e) {
            throw FileErrors.writing(shown, e);
        }
        publish();
    }

    /** Discards the file unless it is in its place. */
    @Override
    public void close() {
        try {
            channel.close();
            if (!placed) {
                Files.deleteIfExists(written);
            }
        } catch (IOException e) {
            throw FileErrors.writing(shown, e);
        }
    }

    /** Something that writes bytes. It must not close the stream. */
    @FunctionalInterface
    public interface ByteContent {
        void writeTo(OutputStream out) throws IOException;
    }

    public void appendBytes(ByteContent content) {
        try {
            content.writeTo(stream);
        } catch (IOException e) {
            throw FileErrors.writing(shown, e);
        }
    }
}
