package org.debye.pbsa;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.debye.core.Grid;
import org.debye.core.GridMap;
import org.debye.core.Units;
import org.debye.pbsa.internal.grid.Axis;
import org.debye.pbsa.internal.grid.Mesh;
import org.debye.pbsa.internal.surface.Points;
import org.debye.pbsa.internal.surface.Spheres;

/** A box at whose faces the potential is prescribed, in place of solvent without end. */
record Walls(Grid box, WallPotential potential) {
    double position(int axis, int side) {
        return box.position(axis, side < 0 ? 0 : box.count(axis) - 1);
    }

    /** The least distance from the atoms' spheres to a face, Å; negative if they reach outside. */
    double gap(Spheres atoms) {
        double[] bounds = atoms.bounds();
        return IntStream.range(0, 3)
                .mapToDouble(axis -> Math.min(bounds[axis] - position(axis, -1), position(axis, 1) - bounds[axis + 3]))
                .min()
                .orElseThrow();
    }

    /** Adds what flows in from the walls to the sources of the outermost nodes. */
    void addSources(PbSettings settings, Solute solute, Region region, float[] source) {
        if (potential == WallPotential.ZERO) {
            return;
        }
        ToDoubleFunction<double[]> function = potential == WallPotential.ATOMS
                ? sumOverAtoms(settings, solute, region.atoms)
                : multipoles(settings, solute, region.atoms);
        Mesh mesh = region.mesh;
        for (int face = 0; face < 6; face++) {
            int axis = face / 2;
            Axis normal = mesh.axis(axis);
            int layer = face % 2 * (normal.count() - 1);
            double step = normal.steps()[face % 2 * normal.count()];
            double level = normal.nodes()[layer] + (face % 2 == 0 ? -step : step);
            GridMap values = sample(function, mesh, axis, level, Math.max(mesh.spacing(), gap(region.atoms) / 5));
            addFace(mesh, axis, layer, settings.solventDielectric / step, values, source);
        }
    }

    /** The potential on a wall is smooth over a fraction of its distance from the atoms. */
    private static GridMap sample(
            ToDoubleFunction<double[]> function, Mesh mesh, int normal, double level, double wanted) {
        // Walls that far away see a smooth potential.
        double step = IntStream.range(0, 3)
                .mapToObj(axis -> mesh.axis(axis).nodes())
                .mapToDouble(nodes -> (nodes[nodes.length - 1] - nodes[0]) / 500)
                .reduce(wanted, Math::max);
        double[] origin = new double[3];
        int[] counts = new int[3];
        for (int axis = 0; axis < 3; axis++) {
            double[] nodes = mesh.axis(axis).nodes();
            origin[axis] = axis == normal ? level : nodes[0];
            counts[axis] = axis == normal ? 1 : 2 + (int) ((nodes[nodes.length - 1] - nodes[0]) / step);
        }
        Grid grid = new Grid(origin, new double[] {step, step, step}, counts);
        float[] values = new float[(int) grid.size()];
        for (int at = 0; at < values.length; at++) {
            values[at] = (float) function.applyAsDouble(new double[] {
                grid.position(0, at % counts[0]),
                grid.position(1, at / counts[0] % counts[1]),
                grid.position(2, Math.floorDiv(at, counts[0] * counts[1]))
            });
        }
        return new GridMap(grid, values);
    }

    private static void addFace(Mesh mesh, int axis, int layer, double perArea, GridMap values, float[] source) {
        int across = (axis + 1) % 3;
        int other = (axis + 2) % 3;
        int[] index = new int[3];
        double[] point = new double[3];
        index[axis] = layer;
        point[axis] = values.grid().position(axis, 0);
        for (index[other] = 0; index[other] < mesh.axis(other).count(); index[other]++) {
            for (index[across] = 0; index[across] < mesh.axis(across).count(); index[across]++) {
                point[across] = mesh.axis(across).nodes()[index[across]];
                point[other] = mesh.axis(other).nodes()[index[other]];
                source[mesh.board().slot(mesh.board().node(index[0], index[1], index[2]))] += (float) (perArea
                        * mesh.faceArea(axis, index[0], index[1], index[2])
                        * values.at(point[0], point[1], point[2]));
            }
        }
    }

    private static ToDoubleFunction<double[]> sumOverAtoms(PbSettings settings, Solute solute, Spheres atoms) {
        double kappa = settings.kappa();
        double[] strengths = new double[atoms.radii().length];
        Arrays.setAll(
                strengths,
                atom -> Units.COULOMB
                        * solute.charges()[atom]
                        / (settings.solventDielectric * (1 + kappa * atoms.radii()[atom])));
        return point -> {
            double sum = 0;
            for (int atom = 0; atom < strengths.length; atom++) {
                double distance = Math.sqrt(atoms.distanceSquared(atom, point));
                sum += strengths[atom]
                        * (kappa > 0 ? Math.exp(kappa * (atoms.radii()[atom] - distance)) : 1)
                        / distance;
            }
            return sum;
        };
    }

    private static ToDoubleFunction<double[]> multipoles(PbSettings settings, Solute solute, Spheres atoms) {
        double[] bounds =
                Spheres.of(atoms.xyz(), new double[atoms.radii().length]).bounds();
        double[] centre = {(bounds[0] + bounds[3]) / 2, (bounds[1] + bounds[4]) / 2, (bounds[2] + bounds[5]) / 2};
        double charge = Arrays.stream(solute.charges()).sum();
        double[] dipole = new double[3];
        double[][] second = new double[3][3];
        double farthest = 0;
        for (int atom = 0; atom < atoms.radii().length; atom++) {
            double[] offset = Arrays.copyOfRange(atoms.xyz(), 3 * atom, 3 * atom + 3);
            Points.addTo(offset, 0, -1, centre);
            Points.addTo(dipole, 0, solute.charges()[atom], offset);
            for (int axis = 0; axis < 3; axis++) {
                Points.addTo(second[axis], 0, solute.charges()[atom] * offset[axis], offset);
            }
            farthest = Math.max(farthest, Math.sqrt(Points.dot(offset, offset)) + atoms.radii()[atom]);
        }
        double radius = farthest;
        return point -> {
            double[] unit = point.clone();
            Points.addTo(unit, 0, -1, centre);
            double distance = Points.normalise(unit);
            double quadrupole = 0;
            for (int axis = 0; axis < 3; axis++) {
                quadrupole += 1.5 * unit[axis] * Points.dot(second[axis], unit) - 0.5 * second[axis][axis];
            }
            return Units.COULOMB
                    * (charge * radial(settings, 0, radius, distance)
                            + Points.dot(dipole, unit) * radial(settings, 1, radius, distance)
                            + quadrupole * radial(settings, 2, radius, distance));
        };
    }

    /** The potential outside a sphere, per unit of its multipole of this order. */
    private static double radial(PbSettings settings, int order, double radius, double distance) {
        double x = settings.kappa() * radius;
        double slope = order == 0 ? 0 : order == 1 ? 1 : 1 + 2 * x / 3;
        double decay = x + order + 1 - x * slope / polynomial(order, x);
        return (2 * order + 1)
                / (order * settings.soluteDielectric + decay * settings.solventDielectric)
                * Math.exp(x - settings.kappa() * distance)
                * polynomial(order, settings.kappa() * distance)
                / (polynomial(order, x) * Math.pow(distance, order + 1));
    }

    private static double polynomial(int order, double x) {
        return 1 + (order > 0 ? x : 0) + (order > 1 ? x * x / 3 : 0);
    }
}
