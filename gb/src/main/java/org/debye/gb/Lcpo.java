package org.debye.gb;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.debye.core.ComplexPotential;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.InputException;
import org.debye.core.Partners;
import org.debye.core.Potential;
import org.debye.core.SpeciesEnergies;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.internal.geometry.SphereOverlaps;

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
    /** 1 for the neighbours of the atom in hand, else 0: a factor is quicker than a test. */
    private final double[] isNeighbour;
    /** Aᵢⱼ for each entry of {@code overlaps}. */
    private double[] buried = new double[0];

    Lcpo(Topology topology, BornSettings settings) {
        if (!topology.hasForceField()) {
            throw new InputException(topology.source() + " has no bonds, which the LCPO area needs");
        }
        this.settings = settings;
        classes = new LcpoClass[topology.atomCount()];
        radii = new double[classes.length];
        for (int i = 0; i < classes.length; i++) {
            LcpoClass found = LcpoClass.of(topology, i);
            classes[i] = found == null ? new LcpoClass(0, 0, 0, 0, 0) : found;
            radii[i] = found == null ? 0 : found.radius() + PROBE;
        }
        overlaps = new SphereOverlaps(radii);
        areas = new double[classes.length];
        isNeighbour = new double[classes.length];
    }

    @Override
    public Energies energy(Coordinates positions) {
        overlaps.update(positions.array());
        if (buried.length < overlaps.start(radii.length)) {
            buried = new double[overlaps.start(radii.length) * 5 / 4];
        }
        for (int i = 0; i < radii.length; i++) {
            measureOverlaps(positions, i);
        }
        double total = 0;
        for (int i = 0; i < radii.length; i++) {
            areas[i] = area(i, j -> true);
            total += areas[i];
        }
        return energyOf(total);
    }

    @Override
    public Energies energyAndForces(Coordinates positions, Forces forces) {
        Energies energies = energy(positions);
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
                int own = part[i];
                totals[own] += touchesOtherPart(i, part) ? area(i, j -> part[j] == own) : areas[i];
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

    private void measureOverlaps(Coordinates positions, int i) {
        for (int entry = overlaps.start(i); entry < overlaps.start(i + 1); entry++) {
            int j = overlaps.other(entry);
            double r2 = positions.distanceSquared(i, j);
            buried[entry] = Math.PI
                    * radii[i]
                    * (2 * radii[i] - (r2 + radii[i] * radii[i] - radii[j] * radii[j]) / Math.sqrt(r2));
        }
    }

    private double area(int i, IntPredicate present) {
        LcpoClass own = classes[i];
        int neighbours = mark(i, present);
        boolean counts = neighbours > 0 || settings.area == SurfaceArea.LCPO_WITH_LONE_ATOMS;
        double area = counts ? own.p1() * 4 * Math.PI * radii[i] * radii[i] : 0;
        for (int entry = overlaps.start(i); entry < overlaps.start(i + 1); entry++) {
            int j = overlaps.other(entry);
            if (isNeighbour[j] != 0) {
                area += own.p2() * buried[entry] + (own.p3() + own.p4() * buried[entry]) * sharedOverlap(j);
            }
        }
        mark(i, j -> false);
        return area;
    }

    /** Adds the derivative of atom i's area by each Aⱼₖ. */
    private void differentiate(int i, double[] byOverlap) {
        LcpoClass own = classes[i];
        mark(i, j -> true);
        for (int entry = overlaps.start(i); entry < overlaps.start(i + 1); entry++) {
            int j = overlaps.other(entry);
            byOverlap[entry] += own.p2() + own.p4() * sharedOverlap(j);
            double weight = own.p3() + own.p4() * buried[entry];
            for (int next = overlaps.start(j); next < overlaps.start(j + 1); next++) {
                byOverlap[next] += weight * isNeighbour[overlaps.other(next)];
            }
        }
        mark(i, j -> false);
    }

    private int mark(int i, IntPredicate present) {
        int count = 0;
        for (int entry = overlaps.start(i); entry < overlaps.start(i + 1); entry++) {
            int j = overlaps.other(entry);
            int mark = present.test(j) ? 1 : 0;
            isNeighbour[j] = mark;
            count += mark;
        }
        return count;
    }

    private double sharedOverlap(int j) {
        double sum = 0;
        for (int entry = overlaps.start(j); entry < overlaps.start(j + 1); entry++) {
            sum += buried[entry] * isNeighbour[overlaps.other(entry)];
        }
        return sum;
    }
}
