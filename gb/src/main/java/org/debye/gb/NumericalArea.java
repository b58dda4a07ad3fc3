package org.debye.gb;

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

    private final BornSettings settings;
    private final SurfaceDots dots;

    NumericalArea(Topology topology, BornSettings settings) {
        this.settings = settings;
        dots = new SurfaceDots(
                IntStream.range(0, topology.atomCount())
                        .mapToDouble(atom -> radius(topology, atom) + PROBE)
                        .toArray(),
                DOTS);
    }

    private static double radius(Topology topology, int atom) {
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
            default ->
                throw new InputException(topology.source() + ": the numerical area has no radius for " + symbol
                        + ", the element of " + topology.describe(atom) + "; use the LCPO area");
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
