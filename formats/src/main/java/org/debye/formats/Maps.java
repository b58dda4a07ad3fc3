package org.debye.formats;

import java.nio.file.Path;
import org.debye.core.GridMap;
import org.debye.formats.internal.io.AtomicFile;
import org.debye.formats.internal.volume.MapFormat;

/** Writes maps. */
public final class Maps {
    private Maps() {}

    /**
     * Writes OpenDX (.dx), Gaussian cube (.cube) or MRC (.mrc, .ccp4) by the file's ending, compressed if that is .gz. The
     * file appears whole or not at all.
     */
    public static void write(Path path, GridMap map, String title, Structure molecule) {
        AtomicFile.ByteContent content = MapFormat.content(path, map, title, molecule.topology(), molecule.positions());
        try (AtomicFile file = new AtomicFile(path)) {
            file.appendBytes(content);
            file.commit();
        }
    }
}
