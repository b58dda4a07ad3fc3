package org.debye.cluster;

import java.io.File;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A plain path or a Hadoop URI. It prints as it was typed, so that messages and results are those of a local run. */
record HadoopPath(HadoopFiles files, String name) implements Path {
    /** A scheme with its authority, if it has one, and the root. */
    private static final Pattern ROOT = Pattern.compile("^(\\p{Alpha}[\\p{Alnum}+.-]+:(//[^/]*)?)?/");

    static boolean hasScheme(String name) {
        return !name.startsWith("/") && ROOT.matcher(name).find();
    }

    private String root() {
        Matcher root = ROOT.matcher(name);
        return root.find() ? root.group() : "";
    }

    private Path belowRoot() {
        return Path.of(name.substring(root().length()));
    }

    private Path named(String other) {
        return new HadoopPath(files, other);
    }

    @Override
    public FileSystem getFileSystem() {
        return files;
    }

    @Override
    public boolean isAbsolute() {
        return !root().isEmpty();
    }

    @Override
    public @Nullable Path getRoot() {
        return isAbsolute() ? named(root()) : null;
    }

    @Override
    public @Nullable Path getFileName() {
        return name.equals(root()) ? null : getName(getNameCount() - 1);
    }

    @Override
    public @Nullable Path getParent() {
        Path above = belowRoot().getParent();
        return above != null ? named(root() + above) : name.equals(root()) ? null : getRoot();
    }

    @Override
    public int getNameCount() {
        return belowRoot().getNameCount();
    }

    @Override
    public Path getName(int index) {
        return subpath(index, index + 1);
    }

    @Override
    public Path subpath(int from, int to) {
        return named(belowRoot().subpath(from, to).toString());
    }

    @Override
    public boolean startsWith(Path other) {
        return Path.of(name).startsWith(other.toString());
    }

    @Override
    public boolean endsWith(Path other) {
        return Path.of(name).endsWith(other.toString());
    }

    @Override
    public Path normalize() {
        return named(root() + belowRoot().normalize());
    }

    @Override
    public Path resolve(Path other) {
        String below = other.toString();
        return other.isAbsolute() || name.isEmpty()
                ? other
                : below.isEmpty() ? this : named(name + (name.endsWith("/") ? "" : "/") + below);
    }

    @Override
    public Path relativize(Path other) {
        throw new UnsupportedOperationException();
    }

    @Override
    public URI toUri() {
        return hasScheme(name) ? new org.apache.hadoop.fs.Path(name).toUri() : toFile().toURI();
    }

    @Override
    public File toFile() {
        if (hasScheme(name) && !name.startsWith("file:")) {
            throw new UnsupportedOperationException(name + " is not a local file");
        }
        return hasScheme(name)
                ? new File(toUri().getPath())
                : Path.of(files.folder).resolve(name).toFile();
    }

    @Override
    public Path toAbsolutePath() {
        return named(files.folder).resolve(this);
    }

    @Override
    public Path toRealPath(LinkOption... options) {
        return toAbsolutePath().normalize();
    }

    @Override
    public WatchKey register(WatchService watcher, WatchEvent.Kind<?>[] events, WatchEvent.Modifier... modifiers) {
        throw new UnsupportedOperationException();
    }

    @Override
    public int compareTo(Path other) {
        return name.compareTo(other.toString());
    }

    @Override
    public String toString() {
        return name;
    }
}
