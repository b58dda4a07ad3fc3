package org.debye.gb;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.debye.core.Atom;
import org.debye.core.Coordinates;
import org.debye.core.Element;
import org.debye.core.Residue;
import org.debye.core.Topology;
import org.debye.core.internal.terms.Interactions;
import org.debye.core.internal.terms.LennardJones;
import org.debye.formats.Topologies;
import org.debye.formats.Trajectories;

/** The shipped examples. */
final class Examples {
    private static final Path DATA = Path.of(System.getProperty("debye.root"), "data");
    static final Topology COMPLEX = Topologies.read(DATA.resolve("mdm2-p53/complex.prmtop"));
    static final Coordinates COMPLEX_POSITIONS =
            Trajectories.firstFrame(DATA.resolve("mdm2-p53/complex.rst7"), COMPLEX);
    static final Topology ALANINE = Topologies.read(DATA.resolve("alanine-dipeptide/ala.prmtop"));
    static final Coordinates ALANINE_POSITIONS =
            Trajectories.firstFrame(DATA.resolve("alanine-dipeptide/ala.rst7"), ALANINE);

    private Examples() {}

    /** Ions of these radii, each with a charge of 1 and a screening factor of 1. */
    static Topology ions(double... radii) {
        List<Atom> atoms = Arrays.stream(radii)
                .mapToObj(radius -> new Atom("Na", "Na", new Element(11), 23, 1, radius, 1, 0))
                .toList();
        return new Topology(
                "ions",
                atoms,
                List.of(new Residue("Na", "", "1")),
                "",
                null,
                new Interactions(Interactions.Family.AMBER, Map.of(), List.of(), LennardJones.none(radii.length)));
    }
}
