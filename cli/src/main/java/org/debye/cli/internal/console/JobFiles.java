package org.debye.cli.internal.console;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.debye.core.InputException;
import org.debye.formats.internal.io.AtomicFile;
import org.jspecify.annotations.Nullable;

/** The files of one command, checked before the work starts so that it neither fails at the end nor destroys anything. */
public final class JobFiles {
    private boolean overwrite;
    private final List<Path> inputs = new ArrayList<>();
    private final Map<String, Path> outputs = new LinkedHashMap<>();
    private final Set<String> alwaysReplaced = new HashSet<>();

    public JobFiles(boolean overwrite) {
        this.overwrite = overwrite;
    }

    public void input(@Nullable Path path) {
        if (path != null) {
            inputs.add(path);
        }
    }

    public void output(String flag, @Nullable Path path) {
        if (path != null && !AtomicFile.isSpecial(path)) {
            outputs.put(flag, path);
        }
    }

    /** An output that needs no -O. */
    public void replacedOutput(String flag, @Nullable Path path) {
        output(flag, path);
        alwaysReplaced.add(flag);
    }

    /** As -O does, for a run that goes on from its own earlier results. */
    public void allowReplacing() {
        overwrite = true;
    }

    public void check() {
        Map<Path, String> taken = new HashMap<>();
        inputs.stream().distinct().forEach(input -> taken.put(canonical(input), "an input"));
        outputs.forEach((flag, path) -> {
            String other = taken.put(canonical(path), "the " + flag + " file");
            Path folder = canonical(path).getParent();
            if (other != null) {
                throw new InputException(
                        "the " + flag + " file " + path + " is also " + other + "; give it another name");
            }
            if (folder == null || Files.isDirectory(path)) {
                throw new InputException("cannot write " + path + ": it is a folder");
            }
            if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
                throw new InputException("cannot write " + path + ": the folder " + folder
                        + (Files.isDirectory(folder) ? " is read-only" : " does not exist"));
            }
            if (Files.exists(path) && !overwrite && !alwaysReplaced.contains(flag)) {
                throw new InputException(path + " exists; give -O to replace it, or another name with " + flag);
            }
            if (Files.exists(path) && !Files.isWritable(path)) {
                throw new InputException("cannot write " + path + ": it is read-only");
            }
        });
        outputs.values().forEach(AtomicFile::removeAbandoned);
    }

    private static Path canonical(Path path) {
        try {
            return path.toFile().getCanonicalFile().toPath();
        } catch (IOException | UnsupportedOperationException unresolved) {
            return path.toAbsolutePath().normalize();
        }
    }
}
