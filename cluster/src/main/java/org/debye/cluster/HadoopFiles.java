package org.debye.cluster;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.WatchService;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.spi.FileSystemProvider;
import java.util.List;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.LocalFileSystem;

/** Hadoop's file systems behind {@link Path}, for reading, so that every reader of Debye works on them unchanged. */
final class HadoopFiles extends FileSystem {
    private final Configuration configuration;
    private final HadoopProvider provider = new HadoopProvider();

    /** Where plain names start from. Such files must be at the same place on every machine. */
    final String folder;

    HadoopFiles(Configuration configuration, String folder) {
        this.configuration = configuration;
        this.folder = folder;
    }

    InputStream open(HadoopPath path) throws IOException {
        FileStatus status = status(path);
        return system(status.getPath()).open(status.getPath());
    }

    FileStatus status(HadoopPath path) throws IOException {
        try {
            org.apache.hadoop.fs.Path located = new org.apache.hadoop.fs.Path(path.toUri());
            return system(located).getFileStatus(located);
        } catch (FileNotFoundException e) {
            throw new NoSuchFileException(path.toString());
        } catch (IllegalArgumentException | org.apache.hadoop.fs.UnsupportedFileSystemException e) {
            throw new FileSystemException(path.toString(), null, e.getMessage());
        }
    }

    private org.apache.hadoop.fs.FileSystem system(org.apache.hadoop.fs.Path path) throws IOException {
        org.apache.hadoop.fs.FileSystem system = path.getFileSystem(configuration);
        // Users' files have no checksum files beside them, and looking for one fails on a name with a colon.
        return system instanceof LocalFileSystem local ? local.getRaw() : system;
    }

    @Override
    public Path getPath(String first, String... more) {
        Path path = new HadoopPath(this, first);
        for (String name : more) {
            path = path.resolve(name);
        }
        return path;
    }

    @Override
    public FileSystemProvider provider() {
        return provider;
    }

    @Override
    public void close() {}

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public boolean isReadOnly() {
        return true;
    }

    @Override
    public String getSeparator() {
        return "/";
    }

    @Override
    public Iterable<Path> getRootDirectories() {
        return List.of();
    }

    @Override
    public Iterable<FileStore> getFileStores() {
        return List.of();
    }

    @Override
    public Set<String> supportedFileAttributeViews() {
        return Set.of("basic");
    }

    @Override
    public PathMatcher getPathMatcher(String pattern) {
        throw new UnsupportedOperationException();
    }

    @Override
    public UserPrincipalLookupService getUserPrincipalLookupService() {
        throw new UnsupportedOperationException();
    }

    @Override
    public WatchService newWatchService() {
        throw new UnsupportedOperationException();
    }
}
