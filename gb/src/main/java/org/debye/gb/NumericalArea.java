package org.debye.gb;

import java.util.Map;
import java.util.stream.IntStream;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.InputException;
import org.debye.core.Potential;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.internal.geometry.SurfaceDots;

/** The surface term from the solvent-accessible area of all atoms, with sander's radii for that purpose. */
final class NumericalArea implements Potential {
    private static final double PROBE = 1.4;
    private static final int DOTS = 2000;

    /** J. Phys. Chem. 68, 441 (1964). */
    private static final Map<String, Double> BONDI = Map.of(
            "I", 1.98, "Se", 1.9, "Si", 2.1, "As", 1.85, "Li", 1.82, "K", 2.75, "Cu", 1.4, "Ni", 1.63, "Cd", 1.58, "Pt",
            1.72);

    private static final double UNLISTED = 1.5;

    private final BornSettings settings;
    private final SurfaceDots dots;

    NumericalArea(Topology topology, BornSettings settings) {
        this.settings = settings;
        dots = new SurfaceDots(radii(topology, false), DOTS);
    }

    /** With the probe's. An element that sander lacks is refused, or else takes Bondi's radius. */
    static double[] radii(Topology topology, boolean anyElement) {
        return IntStream.range(0, topology.atomCount())
                .mapToDouble(atom -> PROBE + radius(topology, atom, anyElement))
                .toArray();
    }

    private static double radius(Topology topology, int atom, boolean anyElement) {
        String symbol = topology.atom(atom).element().symbol();
        return switch (symbol) {
            case "H" -> 1.2;
            case "C", "Cl" -> 1.7;
            case "N" -> 1.55;
            case "O", "F" -> 1.5;
            case "P", "S" -> 1.8;
            case "Br" -> 1.85;
            case "Na" -> 1.87;
            case "Mg" -> 1.18;
            case "Ca" -> 1.33;
            case "Zn" -> 1.1;
            default -> {
                if (!anyElement) {
                    throw new InputException(topology.source() + ": the numerical area has no radius for " + symbol
                            + ", the element of " + topology.describe(atom) + "; use the LCPO area");
                }
                yield BONDI.getOrDefault(symbol, UNLISTED);
            }
        };
    }

    @Override
    public Energies energy(Coordinates positions) {
        return Energies.of(
                Term.SURFACE, settings.surfaceTension * dots.area(positions.array()) + settings.surfaceOffset);
    }

    @Override
    public Energies energyAndForces(Coordinates positions, Forces forces) {
        throw new IllegalStateException("the numerical area has no forces; use the LCPO area");
    }
}
