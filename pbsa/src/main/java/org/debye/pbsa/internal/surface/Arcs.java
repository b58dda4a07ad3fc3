package org.debye.pbsa.internal.surface;

import java.util.Arrays;
import org.debye.core.Coordinates;
import org.debye.core.internal.geometry.NeighbourGrid;
import org.debye.pbsa.internal.grid.IntList;

/** The uncovered arcs in which two spheres of a union meet: the paths of a probe that rolls on two atoms. */
public final class Arcs {
    /** An arc's numbers: its centre, unit vectors to its middle and along it there, cos and sin of its half angle, its radius. */
    static final int FIELDS = 12;

    private final Caps caps;
    private final boolean[] exposed;

    /** For each arc its two atoms, then the atoms at its start and its end, or −1. */
    private final IntList atoms;

    private double[] fields;
    private int count;

    public Arcs(Caps caps) {
        this.caps = caps;
        exposed = new boolean[caps.spheres().radii().length];
        atoms = new IntList(12 * exposed.length);
        fields = new double[FIELDS * 3 * exposed.length];
        CircleClipper clipper = new CircleClipper();
        for (int atom : caps.spheres().members()) {
            trace(atom, clipper);
        }
    }

    private void trace(int atom, CircleClipper clipper) {
        exposed[atom] |= !caps.isEngulfed(atom) && caps.start(atom) == caps.start(atom + 1);
        for (int cap = caps.start(atom); cap < caps.start(atom + 1); cap++) {
            int other = caps.neighbour(cap);
            int stretches = other > atom && caps.hasCapFrom(other, atom) ? clipper.clip(caps, atom, cap) : 0;
            // A stretch through the start of the rim comes as the first and the last.
            boolean wraps = stretches > 1 && clipper.stoppers[0] < 0 && clipper.stoppers[2 * stretches - 1] < 0;
            for (int k = wraps ? 1 : 0; k < stretches; k++) {
                add(atom, cap, clipper, 2 * k, wraps && k == stretches - 1 ? 1 : 2 * k + 1);
                exposed[atom] = true;
                exposed[other] = true;
            }
        }
    }

    private void add(int atom, int cap, CircleClipper clipper, int start, int end) {
        if (fields.length < FIELDS * (count + 1)) {
            fields = Arrays.copyOf(fields, 2 * FIELDS * (count + 1));
        }
        double x0 = CircleClipper.cosAt(clipper.ends[start]);
        double y0 = CircleClipper.sinAt(clipper.ends[start]);
        double x1 = CircleClipper.cosAt(clipper.ends[end]);
        double y1 = CircleClipper.sinAt(clipper.ends[end]);
        double span = clipper.ends[end] - clipper.ends[start] + (end < start ? 4 : 0);
        double sinHalf = Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0)) / 2;
        double cosHalf = Math.copySign(Math.sqrt((x1 + x0) * (x1 + x0) + (y1 + y0) * (y1 + y0)) / 2, 2 - span);
        double middleX = x0 * cosHalf - y0 * sinHalf;
        double middleY = y0 * cosHalf + x0 * sinHalf;
        double radius = caps.spheres().radii()[atom];
        double cos = caps.fields()[Caps.FIELDS * cap + 3];
        int at = FIELDS * count++;
        for (int axis = 0; axis < 3; axis++) {
            fields[at + axis] =
                    caps.spheres().xyz()[3 * atom + axis] + radius * cos * caps.fields()[Caps.FIELDS * cap + axis];
            fields[at + 3 + axis] = middleX * clipper.frame[axis] + middleY * clipper.frame[3 + axis];
            fields[at + 6 + axis] = middleX * clipper.frame[3 + axis] - middleY * clipper.frame[axis];
        }
        fields[at + 9] = cosHalf;
        fields[at + 10] = sinHalf;
        fields[at + 11] = radius * Math.sqrt(1 - cos * cos);
        atoms.add(atom);
        atoms.add(caps.neighbour(cap));
        atoms.add(clipper.stoppers[start]);
        atoms.add(clipper.stoppers[end]);
    }

    int count() {
        return count;
    }

    public Caps caps() {
        return caps;
    }

    double[] fields() {
        return fields;
    }

    /** Whether any of the atom's sphere is uncovered. */
    boolean isExposed(int atom) {
        return exposed[atom];
    }

    /** Roles 0 and 1 are the arc's own atoms; 2 and 3 those at its ends, or −1. */
    int atom(int arc, int role) {
        return atoms.get(4 * arc + role);
    }

    /** A ball around each arc. */
    Spheres enclosingBalls(double margin) {
        double[] centres = new double[3 * count];
        double[] radii = new double[count];
        for (int arc = 0; arc < count; arc++) {
            int at = FIELDS * arc;
            double cosHalf = Math.max(0, fields[at + 9]);
            for (int axis = 0; axis < 3; axis++) {
                centres[3 * arc + axis] = fields[at + axis] + fields[at + 11] * cosHalf * fields[at + 3 + axis];
            }
            radii[arc] = margin + fields[at + 11] * (cosHalf > 0 ? fields[at + 10] : 1);
        }
        return Spheres.of(centres, radii);
    }

    /** Sets the arc's point that is nearest to {@code point}. Returns the role of the atom at that end, or 0 between the ends. */
    int nearestPoint(int arc, double[] point, double[] nearest) {
        int at = FIELDS * arc;
        double dx = point[0] - fields[at];
        double dy = point[1] - fields[at + 1];
        double dz = point[2] - fields[at + 2];
        double u = dx * fields[at + 3] + dy * fields[at + 4] + dz * fields[at + 5];
        double v = dx * fields[at + 6] + dy * fields[at + 7] + dz * fields[at + 8];
        double scale = fields[at + 11];
        int role = 0;
        if (Math.abs(v) * fields[at + 9] < u * fields[at + 10]) {
            scale /= Math.sqrt(u * u + v * v);
        } else {
            role = 3 - NeighbourGrid.oneIfNegative(v);
            u = fields[at + 9];
            v = Math.copySign(fields[at + 10], v);
        }
        nearest[0] = fields[at] + scale * (u * fields[at + 3] + v * fields[at + 6]);
        nearest[1] = fields[at + 1] + scale * (u * fields[at + 4] + v * fields[at + 7]);
        nearest[2] = fields[at + 2] + scale * (u * fields[at + 5] + v * fields[at + 8]);
        return role;
    }

    /** Adds −factor times the gradient of the union's area. Only the arcs contribute, as they slide over their spheres. */
    public void addAreaForces(double factor, double[] forces) {
        double[] xyz = caps.spheres().xyz();
        double[] radii = caps.spheres().radii();
        for (int arc = 0; arc < count; arc++) {
            int at = FIELDS * arc;
            int i = atom(arc, 0);
            int j = atom(arc, 1);
            double distance = Math.sqrt(Coordinates.wrap(xyz).distanceSquared(i, j));
            double angle = 2 * Math.atan2(fields[at + 10], fields[at + 9]);
            for (int axis = 0; axis < 3; axis++) {
                // ∫ (point − centre of the other sphere) dθ, times R/d, is the gradient of a sphere's area by the
                // other's centre.
                double around = 2 * fields[at + 11] * fields[at + 10] * fields[at + 3 + axis];
                double fromJ = angle * (fields[at + axis] - xyz[3 * j + axis]) + around;
                double fromI = angle * (fields[at + axis] - xyz[3 * i + axis]) + around;
                double force = factor * (radii[i] * fromJ - radii[j] * fromI) / distance;
                forces[3 * j + axis] += force;
                forces[3 * i + axis] -= force;
            }
        }
    }
}
