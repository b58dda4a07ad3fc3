package org.debye.pbsa.internal.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.debye.core.internal.geometry.NeighbourGrid;

/** The area of the solvent-excluded surface, cavities included, from its three kinds of patch (Connolly, J. Appl. Cryst. 16, 548, 1983). */
public final class ExcludedArea {
    // Gauss and Legendre's three points, for steps of at most so many radians along an arc.
    private static final double[] NODES = {-Math.sqrt(0.6), 0, Math.sqrt(0.6)};
    private static final double[] WEIGHTS = {5.0 / 9, 8.0 / 9, 5.0 / 9};
    private static final double STEP = 0.4;

    /** A concave patch that another probe cuts is sampled in 4ⁿ triangles. */
    private static final int SPLITS = 5;

    private final double[] xyz;
    private final double[] radii;
    private final double probe;
    private final Arcs arcs;
    private final double[] fields;

    /** Places where the probe rests on three atoms: its centre, and the directions to them. */
    private final List<double[][]> rests = new ArrayList<>();

    private ExcludedArea(double[] xyz, double[] radii, double probe, boolean vectors) {
        this.xyz = xyz;
        this.radii = radii;
        this.probe = probe;
        arcs = new Arcs(new Caps(
                Spheres.of(
                        xyz,
                        Arrays.stream(radii)
                                .map(radius -> radius > 0 ? radius + probe : 0)
                                .toArray()),
                vectors));
        fields = arcs.fields();
    }

    /** Å². */
    public static double of(double[] xyz, double[] radii, double probe, boolean vectors) {
        return new ExcludedArea(xyz, radii, probe, vectors).total();
    }

    private double total() {
        double area = 0;
        Caps caps = arcs.caps();
        for (int atom = 0; atom < radii.length; atom++) {
            area += !caps.isEngulfed(atom) && caps.start(atom) == caps.start(atom + 1)
                    ? 4 * Math.PI * radii[atom] * radii[atom]
                    : 0;
        }
        for (int arc = 0; arc < arcs.count(); arc++) {
            double half = Math.atan2(fields[Arcs.FIELDS * arc + 10], fields[Arcs.FIELDS * arc + 9]);
            area += contact(arc, 0, half) + contact(arc, 1, half) + 2 * half * saddle(arc);
            for (int end = 2; end < 4; end++) {
                // Three arcs meet at each rest, and only one has the last atom at its end.
                if (arcs.atom(arc, end) > arcs.atom(arc, 1)) {
                    double[] centre = point(arc, end == 2 ? -half : half);
                    rests.add(new double[][] {
                        centre,
                        towards(centre, arcs.atom(arc, 0)),
                        towards(centre, arcs.atom(arc, 1)),
                        towards(centre, arcs.atom(arc, end))
                    });
                }
            }
        }
        return area + (probe > 0 && !rests.isEmpty() ? concave() : 0);
    }

    private double[] point(int arc, double angle) {
        int at = Arcs.FIELDS * arc;
        double cos = fields[at + 11] * Math.cos(angle);
        double sin = fields[at + 11] * Math.sin(angle);
        double[] point = new double[3];
        Arrays.setAll(point, axis -> fields[at + axis] + cos * fields[at + 3 + axis] + sin * fields[at + 6 + axis]);
        return point;
    }

    private double[] towards(double[] point, int atom) {
        double[] direction = {xyz[3 * atom] - point[0], xyz[3 * atom + 1] - point[1], xyz[3 * atom + 2] - point[2]};
        Points.normalise(direction);
        return direction;
    }

    private double[] centreOf(int atom) {
        return Arrays.copyOfRange(xyz, 3 * atom, 3 * atom + 3);
    }

    /** An arc's part of the exposed area of one of its atoms, by Stokes's theorem about the middle of that atom's widest cap. */
    private double contact(int arc, int role, double half) {
        int atom = arcs.atom(arc, role);
        int widest = Caps.FIELDS * arcs.caps().start(atom);
        double[] pole = Arrays.copyOfRange(arcs.caps().fields(), widest, widest + 3);
        double[] axis = towards(centreOf(atom), arcs.atom(arc, 1 - role));
        int steps = (int) Math.ceil(2 * half / STEP);
        double sum = 0;
        for (int k = 0; k < 3 * steps; k++) {
            double[] inward = towards(point(arc, half * ((k / 3 * 2 + 1 + NODES[k % 3]) / steps - 1)), atom);
            sum += WEIGHTS[k % 3]
                    * half
                    / steps
                    * Points.dot(pole, Points.cross(inward, Points.cross(axis, inward)))
                    / (1 + Points.dot(pole, inward));
        }
        return radii[atom] * radii[atom] * sum;
    }

    /** Per radian. A probe wider than its circle cuts the saddle off at the axis. */
    private double saddle(int arc) {
        double[] centre = point(arc, 0);
        double[] axis = towards(centreOf(arcs.atom(arc, 0)), arcs.atom(arc, 1));
        double from = Math.asin(Points.dot(axis, towards(centre, arcs.atom(arc, 0))));
        double to = Math.asin(Points.dot(axis, towards(centre, arcs.atom(arc, 1))));
        double circle = fields[Arcs.FIELDS * arc + 11];
        double lost = circle < probe ? Math.acos(circle / probe) : 0;
        return band(circle, from, Math.min(to, -lost)) + band(circle, Math.max(from, lost), to);
    }

    private double band(double circle, double from, double to) {
        return to > from ? probe * (circle * (to - from) - probe * (Math.sin(to) - Math.sin(from))) : 0;
    }

    /** Only probes at rest cut into each other's patches (Quan and Stamm, J. Comput. Phys. 322, 760, 2016). */
    private double concave() {
        double[] centres =
                rests.stream().flatMapToDouble(rest -> Arrays.stream(rest[0])).toArray();
        NeighbourGrid grid =
                new NeighbourGrid(centres, IntStream.range(0, rests.size()).toArray(), 2 * probe);
        int[] found = new int[grid.capacity()];
        double angle = 0;
        for (double[][] rest : rests) {
            List<double[]> cuts = new ArrayList<>();
            for (int k = grid.near(rest[0][0], rest[0][1], rest[0][2], found) - 1; k >= 0; k--) {
                double[] cut = new double[4];
                for (int axis = 0; axis < 3; axis++) {
                    cut[axis] = centres[3 * found[k] + axis] - rest[0][axis];
                }
                double distance = Math.sqrt(Points.dot(cut, cut));
                if (distance > 1e-6) {
                    cuts.add(new double[] {
                        cut[0] / distance, cut[1] / distance, cut[2] / distance, distance / (2 * probe)
                    });
                }
            }
            angle += uncut(rest[1], rest[2], rest[3], cuts, SPLITS);
        }
        return probe * probe * angle;
    }

    /** The solid angle of a spherical triangle outside some caps. */
    private static double uncut(double[] a, double[] b, double[] c, List<double[]> caps, int splits) {
        double[] centre = middle(a, b, c);
        double cos = Math.min(Points.dot(centre, a), Math.min(Points.dot(centre, b), Points.dot(centre, c)));
        double sin = Math.sqrt(Math.max(0, 1 - cos * cos));
        List<double[]> near = new ArrayList<>();
        for (double[] cap : caps) {
            double along = Points.dot(cap, centre);
            if (splits == 0
                    ? along > cap[3]
                    : Math.min(Points.dot(cap, a), Math.min(Points.dot(cap, b), Points.dot(cap, c))) > cap[3]) {
                return 0;
            }
            if (splits > 0 && along > cap[3] * cos - Math.sqrt(1 - cap[3] * cap[3]) * sin) {
                near.add(cap);
            }
        }
        if (near.isEmpty()) {
            return 2
                    * Math.atan2(
                            Math.abs(Points.dot(a, Points.cross(b, c))),
                            1 + Points.dot(a, b) + Points.dot(b, c) + Points.dot(c, a));
        }
        double[] ab = middle(a, b, new double[3]);
        double[] bc = middle(b, c, new double[3]);
        double[] ca = middle(c, a, new double[3]);
        return uncut(a, ab, ca, near, splits - 1)
                + uncut(b, bc, ab, near, splits - 1)
                + uncut(c, ca, bc, near, splits - 1)
                + uncut(ab, bc, ca, near, splits - 1);
    }

    private static double[] middle(double[] a, double[] b, double[] c) {
        double[] sum = {a[0] + b[0] + c[0], a[1] + b[1] + c[1], a[2] + b[2] + c[2]};
        Points.normalise(sum);
        return sum;
    }
}
