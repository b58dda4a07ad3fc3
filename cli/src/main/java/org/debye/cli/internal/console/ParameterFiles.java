package org.debye.cli.internal.console;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.Topology;
import org.debye.core.internal.terms.Interactions;
import org.debye.formats.Topologies;
import picocli.CommandLine.Option;

/** The force field of a PSF, and with it the way in which every command reads a topology. */
public final class ParameterFiles {
    @Option(
            names = "--param",
            paramLabel = "FILE",
            description = "A CHARMM topology, parameter or stream file for a PSF. Repeat it; later files win.")
    List<Path> files = new ArrayList<>();

    public List<Path> files() {
        return files;
    }

    /** A PSF may come without its force field. */
    public Topology read(Path path, Listener listener) {
        Topology topology = Topologies.read(path, files, listener);
        if (!files.isEmpty() && topology.interactions().family() != Interactions.Family.CHARMM) {
            listener.warning("--param is not used for " + path + ", which is not a PSF");
        }
        return topology;
    }

    public Topology readWithForceField(Path path, Listener listener) {
        Topology topology = read(path, listener);
        if (topology.hasBonds() && !topology.hasForceField()) {
            throw new InputException(
                    path
                            + " is a PSF, which holds no force field; give each of its parameter and stream files with --param");
        }
        return topology;
    }
}
