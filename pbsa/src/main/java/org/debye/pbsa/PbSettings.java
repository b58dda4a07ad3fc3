package org.debye.pbsa;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.debye.core.internal.text.Numbers;
import org.debye.pbsa.internal.surface.Spheres;
import org.jspecify.annotations.Nullable;

/** The fields of a {@link PoissonBoltzmann}. Changed only while a new one is being made. */
final class PbSettings {
    /** Å. Every atom becomes the neighbour of every other long before this. */
    static final double LARGEST_PROBE = 30;

    double soluteDielectric = 1;
    double solventDielectric = 80;
    Electrolyte salt = new Electrolyte(List.of(), 300);
    double ionRadius = 2;
    double probe = 1.4;
    DielectricSurface surface = DielectricSurface.SOLVENT_EXCLUDED;
    PbRadii radii = PbRadii.TOPOLOGY;
    Nonpolar nonpolar = Nonpolar.NONE;
    boolean nonlinear;
    boolean immersedInterface;

    @Nullable
    Membrane membrane;

    @Nullable
    Walls walls;

    /** The periodic cell's edges over the solute's extent; 0 for an isolated solute. */
    double cellRatio;

    double spacing = 0.5;

    /** Where the lattice's origin lies, in spacings. */
    List<Double> shift = List.of(0.0, 0.0, 0.0);

    PbSolver solver = PbSolver.MULTIGRID;
    int threads = 1;

    PbSettings copy() {
        PbSettings copy = new PbSettings();
        copy.soluteDielectric = soluteDielectric;
        copy.solventDielectric = solventDielectric;
        copy.salt = salt;
        copy.ionRadius = ionRadius;
        copy.probe = probe;
        copy.surface = surface;
        copy.radii = radii;
        copy.nonpolar = nonpolar;
        copy.nonlinear = nonlinear;
        copy.immersedInterface = immersedInterface;
        copy.membrane = membrane;
        copy.walls = walls;
        copy.cellRatio = cellRatio;
        copy.spacing = spacing;
        copy.shift = shift;
        copy.solver = solver;
        copy.threads = threads;
        return copy;
    }

    boolean hasSalt() {
        return salt.screening() > 0;
    }

    boolean isNonlinear() {
        return nonlinear && hasSalt();
    }

    boolean isPeriodic() {
        return cellRatio > 0;
    }

    /** Whether there is nothing outside the solute but one dielectric without end. */
    boolean hasPlainExterior() {
        return !hasSalt() && membrane == null && !isPeriodic();
    }

    /** The inverse Debye length, Å⁻¹. */
    double kappa() {
        return Math.sqrt(salt.screening() / solventDielectric);
    }

    /** How far beyond the atoms' radii the dielectric surface can lie, Å. */
    double surfaceReach() {
        return switch (surface) {
            case SOLVENT_EXCLUDED -> 0;
            case SOLVENT_ACCESSIBLE -> probe;
            case DENSITY -> SwollenRadii.MOST_GROWTH + probe;
        };
    }

    Map<String, Object> describe() {
        Map<String, Object> named = new LinkedHashMap<>();
        named.put("model", "pb");
        named.put("soluteDielectric", soluteDielectric);
        named.put("solventDielectric", solventDielectric);
        named.put("ionicStrength", salt.ionicStrength());
        named.put(
                "ions",
                salt.ions().stream()
                        .map(ion -> Numbers.plain(ion.concentration()) + " M of charge " + Numbers.plain(ion.charge()))
                        .collect(Collectors.joining(", ")));
        named.put("temperature", salt.temperature());
        named.put("ionRadius", ionRadius);
        named.put("nonlinear", nonlinear);
        named.put("surface", surface.name().toLowerCase(Locale.ROOT));
        named.put("probeRadius", probe);
        named.put("radii", radii.name().toLowerCase(Locale.ROOT));
        named.put("gridSpacing", spacing);
        named.put("immersedInterface", immersedInterface);
        named.put("solver", solver.name().toLowerCase(Locale.ROOT));
        named.put("periodicCellRatio", isPeriodic() ? cellRatio : "none");
        if (walls != null) {
            named.put("wallPotential", walls.potential().name().toLowerCase(Locale.ROOT));
        }
        if (membrane != null) {
            membrane.describe(named);
        }
        nonpolar.describe(named);
        return Collections.unmodifiableMap(named);
    }

    boolean isUniform() {
        return hasPlainExterior() && soluteDielectric == solventDielectric;
    }

    /** The walls, if they apply to these atoms. */
    Optional<Walls> wallsAround(Spheres atoms) {
        return Optional.ofNullable(walls)
                .filter(box -> membrane == null && !isPeriodic() && box.gap(atoms) > surfaceReach() + 2 * spacing);
    }
}
