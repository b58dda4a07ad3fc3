package org.debye.formats;

import java.nio.file.Path;
import org.debye.core.Topology;
import org.debye.formats.internal.amber.Prmtop;
import org.debye.formats.internal.pdb.Pqr;

/** Reads topologies. */
public final class Topologies {
    private Topologies() {}

    /** Reads an Amber topology or a PQR file, gzipped or not. Throws {@link InputException} if it cannot. */
    public static Topology read(Path path) {
        FileFormat format = FileFormat.of(path);
        return switch (format) {
            case PRMTOP, OLD_PRMTOP -> Prmtop.read(path, format == FileFormat.OLD_PRMTOP);
            case PQR -> Pqr.read(path).topology();
            default -> throw format.insteadOf(path, "a topology (prmtop)");
        };
    }
}
