package org.debye.cli.internal.console;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.debye.formats.internal.io.AtomicFile;
import org.jspecify.annotations.Nullable;

/** An Amber program's log, which goes to standard output if it is named "stdout". */
public final class LogFile implements AutoCloseable {
    private final Console console;
    private final @Nullable AtomicFile file;
    private boolean published;

    public LogFile(Path path, Console console) {
        this.console = console;
        file = path.toString().equals("stdout") ? null : new AtomicFile(path);
    }

    public boolean isStandardOutput() {
        return file == null;
    }

    public void write(String text) {
        if (file == null) {
            console.out().append(text).flush();
        } else {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            file.append(bytes, bytes.length);
            if (published) {
                file.flush();
            }
        }
    }

    /** Puts the log in its place, where it grows with each write. */
    public void publish() {
        if (file != null) {
            file.publish();
        }
        published = true;
    }

    public void commit() {
        if (file != null) {
            file.commit();
        }
    }

    @Override
    public void close() {
        if (file != null) {
            file.close();
        }
    }
}
