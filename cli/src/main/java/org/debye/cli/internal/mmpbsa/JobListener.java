package org.debye.cli.internal.mmpbsa;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.debye.cli.internal.console.Console;
import org.debye.core.Listener;

/** Says each thing once, though a run has several passes, and keeps the run's own warnings. */
final class JobListener implements Listener {
    private final Console console;
    private final String prefix;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> notes = new HashSet<>();

    JobListener(Console console, String prefix) {
        this.console = console;
        this.prefix = prefix;
    }

    @Override
    public void warning(String message) {
        warnings.add(message);
        console.warning(prefix + message);
    }

    @Override
    public void note(String message) {
        if (notes.add(message)) {
            console.note(prefix + message);
        }
    }

    @Override
    public void progress(long done, long total) {
        console.progress(done, total);
    }

    void startPass() {
        console.count("frames", 0);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }
}
