package org.debye.pbsa.internal.surface;

import java.util.Arrays;
import org.debye.pbsa.internal.grid.Mesh;
import org.debye.pbsa.internal.grid.Workspace;

/**
 * The exact surface of Richards and Connolly (J. Appl. Cryst. 16, 548, 1983): solvent is all that a probe can cover.
 *
 * <p>The allowed probe centre nearest to a point lies on the widened sphere in which the point is deepest, if that spot
 * is uncovered, and otherwise on an arc.
 */
public final class SolventExcludedSurface implements Boundary {
    /** Å. */
    private static final double TOLERANCE = 1e-4;

    private final Spheres atoms;
    private final double probe;
    private final double depth;
    private final Arcs arcs;
    private final Caps caps;
    private final SphereSearch atomSearch;
    private final ArcSearch arcSearch;
    private final double[] here = new double[3];
    private final double[] contact = new double[3];

    /** The last probe centre that was found. */
    private final double[] centre = {Double.MAX_VALUE, 0, 0};

    /** The arcs are those of the atoms widened by the probe. {@link #level} is right up to {@code depth} inside, which must be above 0. */
    public SolventExcludedSurface(Spheres atoms, double probe, Arcs arcs, double depth, Workspace space) {
        this.atoms = atoms;
        this.probe = probe;
        this.depth = depth;
        this.arcs = arcs;
        caps = arcs.caps();
        atomSearch = new SphereSearch(atoms, probe, space);
        arcSearch = new ArcSearch(arcs, probe + depth, space);
    }

    @Override
    public void mark(Mesh mesh, Clearance clearance, byte[] inside) {
        for (int k = 0; k < mesh.axis(2).count(); k++) {
            for (int j = 0; j < mesh.axis(1).count(); j++) {
                here[1] = mesh.axis(1).nodes()[j];
                here[2] = mesh.axis(2).nodes()[k];
                markRow(mesh.axis(0).nodes(), mesh.board().node(0, j, k), clearance, inside);
            }
        }
    }

    private void markRow(double[] xs, int row, Clearance clearance, byte[] inside) {
        for (int i = 0; i < xs.length; i++) {
            double gap = clearance.at(row + i);
            if (gap < 0) {
                inside[row + i] = 1;
            } else if (gap < probe - TOLERANCE) {
                here[0] = xs[i];
                // The probe that covered the last node often covers this one.
                boolean covered = Points.distanceSquared(here, centre) <= probe * probe || isSolvent(here);
                inside[row + i] = (byte) (covered ? 0 : 1);
            }
        }
    }

    private boolean isSolvent(double[] point) {
        int arc = arcSearch.nearest(point);
        if (arc >= 0) {
            arcs.nearestPoint(arc, point, centre);
            if (Points.distanceSquared(point, centre) <= probe * probe) {
                return true;
            }
        }
        return touches(atomSearch.deepest(point), point);
    }

    /** Whether a probe can sit on the atom right over the point, or on the point itself. If so, it becomes the centre. */
    private boolean touches(int atom, double[] point) {
        double distance = atom < 0 ? 0 : Math.sqrt(atoms.distanceSquared(atom, point));
        if (atom < 0 || distance >= atoms.radii()[atom] + probe) {
            Points.along(point, 0, 0, centre);
            return true;
        }
        if (!arcs.isExposed(atom) || distance == 0 || !caps.isExposed(atom, point, distance)) {
            return false;
        }
        double scale = (atoms.radii()[atom] + probe) / distance;
        for (int axis = 0; axis < 3; axis++) {
            centre[axis] = atoms.xyz()[3 * atom + axis] + scale * (point[axis] - atoms.xyz()[3 * atom + axis]);
        }
        return true;
    }

    /** Walks in from the outside end, each time to the far side of a probe that covers the present point. */
    @Override
    public double crossing(double[] point, int axis, int direction, double length) {
        double reached = length;
        int lastArc = -1;
        while (reached > 0) {
            Points.along(point, axis, direction * reached, here);
            int atom = atomSearch.deepest(here);
            if (atom >= 0 && arcs.isExposed(atom)) {
                double exit = atoms.exit(atom, point, axis, direction);
                if (exit > -TOLERANCE && exit < reached + TOLERANCE) {
                    Points.along(point, axis, direction * exit, contact);
                    if (caps.isExposed(atom, contact, atoms.radii()[atom])) {
                        return exit < 0 ? 0 : exit < length ? exit : length;
                    }
                }
            }
            int arc = arcSearch.nearest(here);
            double next = arc < 0 || arc == lastArc ? reached : roll(arc, point, axis, direction, reached);
            lastArc = arc;
            if (next > reached - TOLERANCE && touches(atom, here)) {
                next = farSide(point, axis, direction, reached);
                lastArc = -1;
            }
            if (next > reached - TOLERANCE) {
                return next;
            }
            reached = next;
        }
        return 0;
    }

    /** Walks in for as long as probes on one arc cover the way. This converges like Newton's method. */
    private double roll(int arc, double[] point, int axis, int direction, double start) {
        double reached = start;
        for (double last = Double.MAX_VALUE; reached < last - TOLERANCE && reached > 0; ) {
            last = reached;
            Points.along(point, axis, direction * reached, contact);
            arcs.nearestPoint(arc, contact, centre);
            reached = farSide(point, axis, direction, reached);
        }
        return reached < 0 ? 0 : reached;
    }

    /** Where the line enters the probe at the present centre, if that probe covers it at {@code reached}. */
    private double farSide(double[] point, int axis, int direction, double reached) {
        double along = (centre[axis] - point[axis]) * direction;
        double halfChord = Math.sqrt(probe * probe - Points.distanceSquared(point, centre) + along * along);
        return Math.abs(reached - along) <= halfChord + TOLERANCE && along - halfChord < reached
                ? along - halfChord
                : reached;
    }

    @Override
    public double level(double[] point, double[] normal) {
        int atom = atomSearch.deepest(point);
        boolean touching = touches(atom, point);
        int arc = touching ? -1 : arcSearch.nearest(point);
        if (arc < 0) {
            double gap = atom < 0 ? probe : atoms.direction(atom, point, normal) - atoms.radii()[atom];
            return touching ? gap : Math.min(gap, -depth);
        }
        arcs.nearestPoint(arc, point, centre);
        Arrays.setAll(normal, axis -> centre[axis] - point[axis]);
        return probe - Points.normalise(normal);
    }

    @Override
    public void push(double[] point, double force, double[] forces) {
        double[] normal = new double[3];
        level(point, normal);
        int atom = atomSearch.deepest(point);
        int arc = touches(atom, point) ? -1 : arcSearch.nearest(point);
        if (arc < 0) {
            if (atom >= 0) {
                Points.addTo(forces, atom, force, normal);
            }
            return;
        }
        int role = arcs.nearestPoint(arc, point, centre);
        int[] holders = {arcs.atom(arc, 0), arcs.atom(arc, 1), role == 0 ? -1 : arcs.atom(arc, role)};
        // The force on the probe is resolved along the lines to the atoms that it rests on, as virtual work demands.
        double[][] lines = new double[3][3];
        atoms.direction(holders[0], centre, lines[0]);
        atoms.direction(holders[1], centre, lines[1]);
        if (holders[2] >= 0) {
            atoms.direction(holders[2], centre, lines[2]);
        }
        if (Math.abs(Points.dot(lines[2], Points.cross(lines[0], lines[1]))) < 1e-6) {
            holders[2] = -1;
            lines[2] = Points.cross(lines[0], lines[1]);
        }
        double volume = Points.dot(lines[2], Points.cross(lines[0], lines[1]));
        for (int k = 0; k < 3 && Math.abs(volume) > 1e-12; k++) {
            if (holders[k] >= 0) {
                double share = Points.dot(normal, Points.cross(lines[(k + 1) % 3], lines[(k + 2) % 3])) / volume;
                Points.addTo(forces, holders[k], force * share, lines[k]);
            }
        }
    }

    @Override
    public boolean isContact(double[] point) {
        return touches(atomSearch.deepest(point), point);
    }
}
