package org.debye.formats.internal.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipException;
import org.debye.core.InputException;

/** Turns the operating system's complaints into messages for the user. */
public final class FileErrors {
    private FileErrors() {}

    public static InputException reading(Path file, IOException error) {
        return new InputException("cannot read " + file + ": " + reason(error), error);
    }

    public static UncheckedIOException writing(Path file, IOException error) {
        return new UncheckedIOException("cannot write " + file + ": " + reason(error), error);
    }

    private static String reason(IOException error) {
        if (error instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (error instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (error instanceof ZipException) {
            return "its gzip data are damaged (" + error.getMessage() + ")";
        }
        String reason = error instanceof FileSystemException problem ? problem.getReason() : error.getMessage();
        return reason == null ? error.getClass().getSimpleName() : reason;
    }
}
