package org.debye.formats;

import java.nio.file.Path;
import java.util.List;
import org.debye.core.Listener;
import org.debye.core.Topology;
import org.debye.core.internal.Internal;
import org.debye.formats.internal.amber.Prmtop;
import org.debye.formats.internal.charmm.CharmmTopology;
import org.debye.formats.internal.gromacs.GromacsTopology;
import org.debye.formats.internal.pdb.Pqr;

/** Reads topologies. */
public final class Topologies {
    private Topologies() {}

    /** Reads an Amber or GROMACS topology, a PQR file, or a PSF without its force field. Throws {@link InputException} if it cannot. */
    public static Topology read(Path path) {
        return read(path, List.of(), Listener.SILENT);
    }

    /** A PSF takes its force field from CHARMM's topology, parameter and stream files, in their order. Other formats ignore them. */
    public static Topology read(Path path, List<Path> parameters, Listener listener) {
        FileFormat format = FileFormat.of(path);
        return switch (format) {
            case PRMTOP, OLD_PRMTOP -> Prmtop.read(path, format == FileFormat.OLD_PRMTOP);
            case PQR -> Pqr.read(path).topology();
            case TOP -> GromacsTopology.read(path, listener);
            case PSF -> CharmmTopology.read(path, parameters, false);
            default -> throw format.insteadOf(path, "a topology (prmtop, .top or PSF)");
        };
    }

    /** The other files that a topology includes. */
    @Internal
    public static List<Path> includes(Path path) {
        return FileFormat.of(path) == FileFormat.TOP
                ? GromacsTopology.files(path).stream().skip(1).toList()
                : List.of();
    }
}
