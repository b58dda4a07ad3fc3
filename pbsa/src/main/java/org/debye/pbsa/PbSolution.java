package org.debye.pbsa;

import java.util.stream.IntStream;
import org.debye.core.Energies;
import org.debye.core.Grid;
import org.debye.core.GridMap;
import org.debye.core.Units;

/** The field of one structure. It holds the whole grid in memory, and is for one thread at a time. */
public final class PbSolution {
    private final Field field;
    private final Energies energies;

    PbSolution(Field field, Energies energies) {
        this.field = field;
        this.energies = energies;
    }

    /** The polar and non-polar solvation energies. */
    public Energies energies() {
        return energies;
    }

    /** The evenly spaced part of the mesh, which maps cover. Growing cells surround it. */
    public Grid grid() {
        return field.region.mesh.core();
    }

    /** Of the linear solver, in all. */
    public int iterations() {
        return field.iterations;
    }

    /** The part of the polar energy that is not ½ Σ q φ over the atoms, kcal/mol. It is 0 for the linear equation. */
    public double ionEnergy() {
        return field.ionEnergy();
    }

    /** kT times the number of mobile ions in excess of the bulk, kcal/mol. */
    public double osmoticEnergy() {
        return field.osmoticEnergy();
    }

    /** The reaction potential at each atom of an isolated solute, kcal/(mol e). */
    public double[] reactionPotentials() {
        double[] sums = FieldForces.reactionAtAtoms(field);
        return IntStream.range(0, sums.length / 4)
                .mapToDouble(atom -> Units.COULOMB * sums[4 * atom])
                .toArray();
    }

    /** The charge induced on the dielectric surface, e. */
    public double surfaceCharge() {
        return IntStream.range(0, field.edges.count)
                .mapToDouble(field::inducedCharge)
                .sum();
    }

    /** The area of the dielectric surface, Å². */
    public double surfaceArea() {
        double[] normal = new double[3];
        double area = 0;
        for (int edge = 0; edge < field.edges.count; edge++) {
            field.region.boundary.level(field.edges.crossing(edge), normal);
            area += field.edges.area[edge] * Math.abs(normal[field.edges.axis[edge]]);
        }
        return area;
    }

    /** Potentials are meant to be mapped only if the solve was given its grid. */
    public GridMap map(PbMap kind) {
        return new FieldMaps(field).of(kind);
    }

    public PolarForces forces() {
        return FieldForces.of(field);
    }
}
