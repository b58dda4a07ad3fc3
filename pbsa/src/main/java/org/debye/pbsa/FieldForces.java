package org.debye.pbsa;

import static org.debye.pbsa.Equation.FOUR_PI_K;

import java.util.Arrays;
import org.debye.core.InputException;
import org.debye.core.Units;
import org.debye.pbsa.internal.grid.Mesh;
import org.debye.pbsa.internal.sums.PointCoulomb;
import org.debye.pbsa.internal.sums.SourceTree;
import org.debye.pbsa.internal.surface.Points;

/** Works out the {@link PolarForces} of a field. */
final class FieldForces {

    /** Å. A dipole of the double layer is two charges this far from the face. */
    private static final double HALF_DIPOLE = 0.05;

    private FieldForces() {}

    static PolarForces of(Field field) {
        if (field.settings.immersedInterface) {
            throw new InputException("the immersed-interface method (ipb=4) gives no forces; use ipb=2");
        }
        double[] charges = field.solute.charges();
        double[] reaction = reactionAtAtoms(field);
        PolarForces forces = new PolarForces(
                new double[3 * charges.length], new double[3 * charges.length], new double[3 * charges.length]);
        Arrays.setAll(forces.reactionField(), k -> Units.COULOMB * charges[k / 3] * reaction[4 * (k / 3) + 1 + k % 3]);
        if (field.settings.isPeriodic() && !field.settings.hasSalt()) {
            addBackground(field, forces.reactionField());
        }
        addPressure(field, forces);
        return forces;
    }

    /** The potential and field, over K, of the sources on the surface that {@link Field}'s energy sums over. */
    static double[] reactionAtAtoms(Field field) {
        CutEdges edges = field.edges;
        int layers = field.settings.hasPlainExterior() ? 1 : 3;
        double[] xyz = Arrays.copyOf(edges.crossings, 3 * layers * edges.count);
        double[] charges = new double[layers * edges.count];
        for (int edge = 0; edge < edges.count; edge++) {
            charges[edge] = layers == 1
                    ? field.inducedCharge(edge)
                    : -field.equation.flux(edge, field.values) / (FOUR_PI_K * field.settings.soluteDielectric);
            for (int layer = 1; layer < layers; layer++) {
                int at = layer * edges.count + edge;
                int outwards = 2 * layer - 3;
                System.arraycopy(edges.crossings, 3 * edge, xyz, 3 * at, 3);
                xyz[3 * at + edges.axis[edge]] +=
                        edges.direction[edge] * (edges.toFace[edge] - edges.toSurface[edge] + outwards * HALF_DIPOLE);
                charges[at] = -outwards
                        * field.equation.surfacePotential(edge, field.values)
                        * edges.area[edge]
                        / (2 * HALF_DIPOLE * FOUR_PI_K);
            }
        }
        return PointCoulomb.of(SourceTree.ofCharges(xyz, charges), field.region.atoms.xyz(), 1e-3, field.space);
    }

    /** The field of the neutralising background that lies inside the solute. */
    private static void addBackground(Field field, double[] forces) {
        Mesh mesh = field.region.mesh;
        int[] nodes = field.insideNodes();
        double[] xyz = new double[3 * nodes.length];
        for (int k = 0; k < nodes.length; k++) {
            mesh.position(nodes[k], xyz, 3 * k);
        }
        double[] shares = new double[nodes.length];
        Arrays.fill(
                shares,
                -Arrays.stream(field.solute.charges()).sum()
                        / (double) mesh.core().size()
                        / field.settings.soluteDielectric);
        double[] sums = PointCoulomb.of(
                SourceTree.ofCharges(xyz, shares), field.region.atoms.xyz(), mesh.spacing(), field.space);
        for (int k = 0; k < forces.length; k++) {
            forces[k] += Units.COULOMB * field.solute.charges()[k / 3] * sums[4 * (k / 3) + 1 + k % 3];
        }
    }

    /** The pressure is (ε_out − ε_in) E_in·E_out/(8πK), inwards (Cai, Ye and Luo, Phys. Chem. Chem. Phys. 14, 15917, 2012). */
    private static void addPressure(Field field, PolarForces forces) {
        CutEdges edges = field.edges;
        double[] coulomb = PointCoulomb.of(field.chargeTree(), edges.crossings, 1e-3, field.space);
        double[][] inner = new double[edges.count][];
        double[][] outer = new double[edges.count][];
        HarmonicFit[] fits = new HarmonicFit[field.space.team().size()];
        Arrays.setAll(fits, worker -> new HarmonicFit(field.region, field.values));
        field.space.team().run(edges.count, (edge, worker) -> {
            double potential = field.equation.surfacePotential(edge, field.values);
            inner[edge] = fits[worker].at(edges.crossing(edge), true, potential - edges.potential[edge]);
            outer[edge] = fits[worker].at(edges.crossing(edge), false, potential);
        });
        double inside = field.settings.soluteDielectric;
        double[] normal = new double[3];
        for (int edge = 0; edge < edges.count; edge++) {
            double[] point = edges.crossing(edge);
            field.region.boundary.level(point, normal);
            double outside = field.equation.outerDielectric[edge];
            double[] innerField = new double[3];
            for (int axis = 0; axis < 3; axis++) {
                innerField[axis] = Units.COULOMB / inside * coulomb[4 * edge + 1 + axis] - inner[edge][axis];
            }
            // Each component comes from the side on which it is not a small difference.
            double across = Points.dot(innerField, normal);
            double[] along = Points.cross(outside > inside ? outer[edge] : innerField, normal);
            double pressure = (outside - inside)
                    * (inside / outside * across * across + Points.dot(along, along))
                    / (2 * FOUR_PI_K);
            // The three axes share a patch of surface in the ratio of the squares of its normal's components.
            double area = edges.area[edge] * Math.abs(normal[edges.axis[edge]]);
            field.region.boundary.push(
                    point,
                    -pressure * area,
                    field.region.boundary.isContact(point) ? forces.contact() : forces.reentrant());
        }
    }
}
