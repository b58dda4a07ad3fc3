package org.debye.formats.internal.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Files that are each written in full before the first takes its place, so that a failure leaves none half done. */
public final class Outputs implements AutoCloseable {
    private final List<AtomicFile> files = new ArrayList<>();

    public void bytes(Path path, AtomicFile.ByteContent content) {
        open(path).appendBytes(content);
    }

    public void text(Path path, AtomicFile.TextContent content) {
        open(path).append(content);
    }

    /** For a file that is written in parts. */
    public AtomicFile open(Path path) {
        files.add(new AtomicFile(path));
        return files.get(files.size() - 1);
    }

    public void commit() {
        files.forEach(AtomicFile::commit);
    }

    @Override
    public void close() {
        files.forEach(AtomicFile::close);
    }
}
