package org.debye.trajectory;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.debye.core.internal.Internal;

/**
 * Where finished frames are kept, so that a run that dies can go on.
 *
 * @param resume whether to go on from what the file holds, rather than start it afresh
 * @param inputs names for the input files with checksums of them; a journal made with others is refused. The job adds
 *     its own settings, and each frame is checked by its coordinates.
 */
@Internal
public record JournalFile(Path path, boolean resume, Map<String, String> inputs) {
    public JournalFile {
        inputs = Collections.unmodifiableMap(new TreeMap<>(inputs));
    }
}
