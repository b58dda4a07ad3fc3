package org.debye.pbsa;

import java.util.Arrays;
import org.debye.core.Energies;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.internal.geometry.NeighbourGrid;
import org.debye.core.internal.terms.LennardJones;
import org.debye.pbsa.internal.grid.Workspace;
import org.debye.pbsa.internal.sums.DispersionFlux;
import org.debye.pbsa.internal.surface.Arcs;
import org.debye.pbsa.internal.surface.Caps;
import org.debye.pbsa.internal.surface.LatticeVolume;
import org.debye.pbsa.internal.surface.Points;
import org.debye.pbsa.internal.surface.RingDots;
import org.debye.pbsa.internal.surface.Spheres;
import org.jspecify.annotations.Nullable;

/** The cavity and dispersion energies of one solute, and their forces. */
final class NonpolarTerms {
    private static final double MINIMUM_OVER_SIGMA = Math.pow(2, 1.0 / 6);

    /** TIP3P: its density in Å⁻³, its oxygen's Rmin/2 in Å and well depth in kcal/mol. */
    private static final double WATER_DENSITY = 0.03333;

    private static final double WATER_RADIUS = 1.7683;
    private static final double WATER_DEPTH = 0.1520;

    /** Å. The dispersion force from farther away is below a thousandth of the whole. */
    private static final double FORCE_REACH = 16;

    private static final int WIDTH = DispersionFlux.SOURCE_WIDTH;

    private final Nonpolar model;
    private final double[] radii;
    private final RingDots dots;

    /** For each atom, {@link DispersionFlux}'s numbers with no position yet. */
    private final double[] attraction;

    NonpolarTerms(Topology solute, PbSettings settings, double[] dielectricRadii) {
        model = settings.nonpolar;
        dots = new RingDots(model.dots);
        radii = dielectricRadii.clone();
        attraction = new double[WIDTH * radii.length];
        LennardJones table = solute.interactions().lennardJones();
        for (int atom = 0; atom < radii.length && solute.hasForceField(); atom++) {
            double a = table.a()[table.index(atom, atom)];
            double b = table.b()[table.index(atom, atom)];
            double halfSigma = b > 0 ? Math.pow(a / b, 1.0 / 6) / 2 : 0;
            boolean ownRadii = settings.radii != PbRadii.TAN_LUO;
            // With the topology's radii pbsa takes the depth from those, and published numbers carry that.
            double size = ownRadii ? dielectricRadii[atom] : halfSigma;
            radii[atom] = model.usesMinimumRadii ? MINIMUM_OVER_SIGMA * halfSigma : size;
            if (b > 0 && size > 0 && radii[atom] > 0) {
                setAttraction(
                        WIDTH * atom,
                        halfSigma + WATER_RADIUS / MINIMUM_OVER_SIGMA,
                        Math.sqrt(WATER_DEPTH * b / Math.pow(2 * size, 6) / 4));
            }
        }
    }

    private void setAttraction(int at, double sigma, double depth) {
        double b = 4 * depth * Math.pow(sigma, 6);
        boolean bare = model.split == Nonpolar.Split.SIX_TWELVE;
        attraction[at + 3] = bare ? 0 : b * Math.pow(sigma, 6) / 9;
        attraction[at + 4] = b / 3;
        attraction[at + 5] =
                bare ? 0 : Math.pow(model.split == Nonpolar.Split.WCA ? MINIMUM_OVER_SIGMA * sigma : sigma, 3);
        attraction[at + 6] = model.split == Nonpolar.Split.WCA ? depth / 3 : 0;
    }

    /** Adds to the forces if there are any. */
    Energies evaluate(double[] xyz, Overlaps overlaps, Workspace space, double @Nullable [] forces) {
        Spheres atoms = Spheres.of(xyz, radii);
        Spheres accessible = atoms.widenedBy(model.probe);
        double cavity = model.volumeProbe < 0
                ? area(accessible, overlaps, forces)
                : volume(atoms.widenedBy(model.volumeProbe), overlaps, forces);
        Energies energies = Energies.of(Term.CAVITY, model.slope * cavity + model.offset);
        return model.hasDispersion
                ? energies.with(Term.DISPERSION, dispersion(overlaps.caps(accessible), space, forces))
                : energies;
    }

    private double area(Spheres spheres, Overlaps overlaps, double @Nullable [] forces) {
        int[] counts = dots.exposedCounts(overlaps.caps(spheres));
        double area = 0;
        for (int atom = 0; atom < counts.length; atom++) {
            area += counts[atom] * dots.weight(spheres.radii()[atom]);
        }
        if (forces != null) {
            new Arcs(overlaps.caps(spheres)).addAreaForces(model.slope, forces);
        }
        return area;
    }

    private double volume(Spheres spheres, Overlaps overlaps, double @Nullable [] forces) {
        if (forces != null) {
            RingDots.Exposed exposed = dots.exposed(overlaps.caps(spheres));
            for (int k = 0; k < 3 * exposed.atoms().length; k++) {
                int atom = exposed.atoms()[k / 3];
                forces[3 * atom + k % 3] -=
                        model.slope * dots.weight(spheres.radii()[atom]) * dots.direction(exposed.dots()[k / 3], k % 3);
            }
        }
        return LatticeVolume.of(spheres);
    }

    private double dispersion(Caps caps, Workspace space, double @Nullable [] forces) {
        Spheres spheres = caps.spheres();
        RingDots.Exposed exposed = dots.exposed(caps);
        double[] points = new double[6 * exposed.atoms().length];
        for (int k = 0; k < exposed.atoms().length; k++) {
            place(spheres, exposed.atoms()[k], exposed.dots()[k], points, 6 * k);
        }
        double[] sources = new double[WIDTH * spheres.members().length];
        for (int k = 0; k < spheres.members().length; k++) {
            System.arraycopy(attraction, WIDTH * spheres.members()[k], sources, WIDTH * k, WIDTH);
            System.arraycopy(spheres.xyz(), 3 * spheres.members()[k], sources, WIDTH * k, 3);
        }
        if (forces != null) {
            addDispersionForces(spheres, exposed.atoms(), points, forces);
        }
        double energy = 0;
        for (double part : DispersionFlux.of(sources, points, space)) {
            energy += part;
        }
        return energy;
    }

    /** A dot's position, and its normal times the water that its area stands for. */
    private void place(Spheres spheres, int atom, int dot, double[] points, int at) {
        double radius = spheres.radii()[atom];
        for (int axis = 0; axis < 3; axis++) {
            points[at + axis] = spheres.xyz()[3 * atom + axis] + radius * dots.direction(dot, axis);
            points[at + 3 + axis] =
                    WATER_DENSITY * model.densityFactor * dots.weight(radius) * dots.direction(dot, axis);
        }
    }

    /** A patch that moves out drives away water which each atom attracts; the atom feels the opposite. */
    private void addDispersionForces(Spheres spheres, int[] owners, double[] points, double[] forces) {
        double[] xyz = spheres.xyz();
        NeighbourGrid grid = new NeighbourGrid(xyz, spheres.members(), FORCE_REACH);
        int[] found = new int[grid.capacity()];
        for (int k = 0; k < owners.length; k++) {
            double[] normal = Arrays.copyOfRange(points, 6 * k + 3, 6 * k + 6);
            int count = grid.near(points[6 * k], points[6 * k + 1], points[6 * k + 2], found);
            double total = 0;
            for (int n = 0; n < count; n++) {
                int atom = found[n];
                double dx = points[6 * k] - xyz[3 * atom];
                double dy = points[6 * k + 1] - xyz[3 * atom + 1];
                double dz = points[6 * k + 2] - xyz[3 * atom + 2];
                double squared = dx * dx + dy * dy + dz * dz;
                double sixth = squared * squared * squared;
                int at = WIDTH * atom;
                double energy = sixth > attraction[at + 5] * attraction[at + 5]
                        ? (9 * attraction[at + 3] / sixth - 3 * attraction[at + 4]) / sixth
                        : -3 * attraction[at + 6];
                total += energy;
                Points.addTo(forces, atom, -energy, normal);
            }
            Points.addTo(forces, owners[k], total, normal);
        }
    }
}
