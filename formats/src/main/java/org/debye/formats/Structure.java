package org.debye.formats;

import java.nio.file.Path;
import org.debye.core.Coordinates;
import org.debye.core.Topology;
import org.debye.formats.internal.pdb.Pqr;

/** A topology with one set of positions. */
public record Structure(Topology topology, Coordinates positions) {

    /** Reads a PQR file, gzipped or not. Throws {@link InputException} if it cannot. */
    public static Structure readPqr(Path path) {
        FileFormat format = FileFormat.of(path);
        if (format == FileFormat.PDB && !Pqr.isPdbColumns(path)) {
            format = FileFormat.PQR; // Its first atom is broken, and the reader says how.
        }
        if (format != FileFormat.PQR) {
            throw format.insteadOf(path, "a PQR file, with a charge and a radius for each atom (PDB2PQR makes one)");
        }
        Pqr pqr = Pqr.read(path);
        return new Structure(pqr.topology(), pqr.positions());
    }
}
