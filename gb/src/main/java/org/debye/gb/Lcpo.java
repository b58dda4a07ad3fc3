package org.debye.gb;

import java.util.Arrays;
import org.debye.core.ComplexPotential;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.InputException;
import org.debye.core.Partners;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.core.SpeciesEnergies;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.internal.geometry.SphereOverlaps;
import org.jspecify.annotations.Nullable;

/**
 * The surface term from linear combinations of pairwise overlaps (Weiser, Shenkin and Still, J. Comput. Chem. 20, 217,
 * 1999). Atom i has the area P1·4πR² + Σⱼ (P2 Aᵢⱼ + (P3 + P4 Aᵢⱼ) Σₖ Aⱼₖ), where Aᵢⱼ is the area of sphere i inside
 * sphere j, and k cuts both.
 */
final class Lcpo implements Potential {
    private static final double PROBE = 1.4;

    private final BornSettings settings;
    private final LcpoClass[] classes;
    private final double[] radii;
    private final SphereOverlaps overlaps;
    private final double[] areas;
    /** Every atom in part 0. */
    private final int[] together;

    private final @Nullable LcpoNeighbours vector;
    /** 1 for the neighbours of the atom in hand, else 0: a factor is quicker than a test. */
    private final double[] isNeighbour;
    /** Aᵢⱼ for each entry of {@code overlaps}. */
    private double[] buried = new double[0];

    Lcpo(Topology topology, BornSettings settings, Precision precision) {
        if (!topology.hasForceField()) {
            throw new InputException(topology.source() + " has no bonds, which the LCPO area needs");
        }
        this.settings = settings;
        vector = precision == Precision.SINGLE ? new LcpoNeighbours() : null;
        classes = new LcpoClass[topology.atomCount()];
        radii = new double[classes.length];
        for (int i = 0; i < classes.length; i++) {
            LcpoClass found = LcpoClass.of(topology, i);
            classes[i] = found == null ? new LcpoClass(0, 0, 0, 0, 0) : found;
            radii[i] = found == null ? 0 : found.radius() + PROBE;
        }
        overlaps = new SphereOverlaps(radii);
        areas = new double[classes.length];
        together = new int[classes.length];
        isNeighbour = new double[classes.length];
    }

    @Override
    public Energies energy(Coordinates positions) {
        overlaps.update(positions.array());
        if (vector == null) {
            measureOverlaps(positions);
        }
        double total = 0;
        for (int i = 0; i < radii.length; i++) {
            areas[i] = area(positions, i, together);
            total += areas[i];
        }
        return energyOf(total);
    }

    @Override
    public Energies energyAndForces(Coordinates positions, Forces forces) {
        Energies energies = energy(positions);
        if (vector != null) {
            measureOverlaps(positions);
        }
        double[] byOverlap = new double[overlaps.start(radii.length)];
        for (int i = 0; i < radii.length; i++) {
            differentiate(i, byOverlap);
        }
        for (int i = 0; i < radii.length; i++) {
            for (int entry = overlaps.start(i); entry < overlaps.start(i + 1); entry++) {
                int j = overlaps.other(entry);
                double r2 = positions.distanceSquared(i, j);
                double slope = Math.PI * radii[i] * ((radii[i] * radii[i] - radii[j] * radii[j]) / r2 - 1);
                forces.addPair(positions, i, j, settings.surfaceTension * byOverlap[entry] * slope / Math.sqrt(r2));
            }
        }
        return energies;
    }

    /** Only the atoms that touch the other part have another area on their own. */
    ComplexPotential splitInto(Partners partners) {
        int[] part = new int[radii.length];
        Arrays.stream(partners.ligandAtoms()).forEach(atom -> part[atom] = 1);
        return positions -> {
            Energies complex = energy(positions);
            double[] totals = new double[2];
            for (int i = 0; i < radii.length; i++) {
                totals[part[i]] += touchesOtherPart(i, part) ? area(positions, i, part) : areas[i];
            }
            return new SpeciesEnergies(complex, energyOf(totals[0]), energyOf(totals[1]));
        };
    }

    private boolean touchesOtherPart(int i, int[] part) {
        int differs = 0;
        for (int entry = overlaps.start(i); entry < overlaps.start(i + 1); entry++) {
            differs |= part[overlaps.other(entry)] ^ part[i];
        }
        return differs != 0;
    }

    private Energies energyOf(double area) {
        return Energies.of(Term.SURFACE, settings.surfaceTension * area + settings.surfaceOffset);
    }

    private void measureOverlaps(Coordinates positions) {
        if (buried.length < overlaps.start(radii.length)) {
            buried = new double[overlaps.start(radii.length) * 5 / 4];
        }
        for (int i = 0; i < radii.length; i++) {
            for (int entry = overlaps.start(i); entry < overlaps.start(i + 1); entry++) {
                buried[entry] = overlap(i, overlaps.other(entry), positions.distanceSquared(i, overlaps.other(entry)));
            }
        }
    }

    private double overlap(int i, int j, double r2) {
        return Math.PI * radii[i] * (2 * radii[i] - (r2 + radii[i] * radii[i] - radii[j] * radii[j]) / Math.sqrt(r2));
    }

    /** The area of an atom among those of its own part. */
    private double area(Coordinates positions, int i, int[] part) {
        if (radii[i] == 0) {
            return 0;
        }
        boolean counts = settings.area == SurfaceArea.LCPO_WITH_LONE_ATOMS;
        for (int entry = overlaps.start(i); entry < overlaps.start(i + 1) && !counts; entry++) {
            counts = part[overlaps.other(entry)] == part[i];
        }
        double sphere = counts ? classes[i].p1() * 4 * Math.PI * radii[i] * radii[i] : 0;
        return sphere
                + (vector == null
                        ? plainOverlapTerms(i, part)
                        : vectorOverlapTerms(vector, positions.array(), i, part));
    }

    private double plainOverlapTerms(int i, int[] part) {
        LcpoClass own = classes[i];
        mark(i, part, 1);
        double sum = 0;
        for (int entry = overlaps.start(i); entry < overlaps.start(i + 1); entry++) {
            int j = overlaps.other(entry);
            sum += isNeighbour[j]
                    * (own.p2() * buried[entry] + (own.p3() + own.p4() * buried[entry]) * sharedOverlap(j));
        }
        mark(i, part, 0);
        return sum;
    }

    private double vectorOverlapTerms(LcpoNeighbours neighbours, double[] xyz, int i, int[] part) {
        LcpoClass own = classes[i];
        neighbours.clear(overlaps.start(i + 1) - overlaps.start(i));
        double sum = 0;
        for (int entry = overlaps.start(i); entry < overlaps.start(i + 1); entry++) {
            int j = overlaps.other(entry);
            if (part[j] == part[i]) {
                double dx = xyz[3 * j] - xyz[3 * i];
                double dy = xyz[3 * j + 1] - xyz[3 * i + 1];
                double dz = xyz[3 * j + 2] - xyz[3 * i + 2];
                double overlap = overlap(i, j, dx * dx + dy * dy + dz * dz);
                sum += overlap;
                neighbours.add(dx, dy, dz, radii[j], own.p3() + own.p4() * overlap);
            }
        }
        return own.p2() * sum + neighbours.sharedOverlaps();
    }

    /** Adds the derivative of atom i's area by each Aⱼₖ. */
    private void differentiate(int i, double[] byOverlap) {
        LcpoClass own = classes[i];
        mark(i, together, 1);
        for (int entry = overlaps.start(i); entry < overlaps.start(i + 1); entry++) {
            int j = overlaps.other(entry);
            byOverlap[entry] += own.p2() + own.p4() * sharedOverlap(j);
            double weight = own.p3() + own.p4() * buried[entry];
            for (int next = overlaps.start(j); next < overlaps.start(j + 1); next++) {
                byOverlap[next] += weight * isNeighbour[overlaps.other(next)];
            }
        }
        mark(i, together, 0);
    }

    private void mark(int i, int[] part, double value) {
        for (int entry = overlaps.start(i); entry < overlaps.start(i + 1); entry++) {
            isNeighbour[overlaps.other(entry)] = part[overlaps.other(entry)] == part[i] ? value : 0;
        }
    }

    private double sharedOverlap(int j) {
        double sum = 0;
        for (int entry = overlaps.start(j); entry < overlaps.start(j + 1); entry++) {
            sum += buried[entry] * isNeighbour[overlaps.other(entry)];
        }
        return sum;
    }
}
