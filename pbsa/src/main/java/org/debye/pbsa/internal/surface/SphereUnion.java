package org.debye.pbsa.internal.surface;

import org.debye.core.internal.geometry.NeighbourGrid;
import org.debye.pbsa.internal.grid.Mesh;
import org.debye.pbsa.internal.grid.Workspace;

/** The van der Waals surface, or with a probe the accessible one (Lee and Richards, J. Mol. Biol. 55, 379, 1971). */
public final class SphereUnion implements Boundary {
    private static final double TOLERANCE = 1e-6;

    private final Spheres spheres;
    private final double probe;
    private final SphereSearch search;
    private final double[] here = new double[3];

    /** {@link #level} is right up to {@code depth} outside, which must be above 0. */
    public SphereUnion(Spheres atoms, double probe, double depth, Workspace space) {
        this.probe = probe;
        spheres = atoms.widenedBy(probe);
        search = new SphereSearch(spheres, depth, space);
    }

    @Override
    public void mark(Mesh mesh, Clearance clearance, byte[] inside) {
        for (int node = 0; node < mesh.board().nodeLimit(); node++) {
            inside[node] = (byte) NeighbourGrid.oneIfNegative(clearance.at(node) - probe);
        }
    }

    /** Walks out from sphere to sphere. */
    @Override
    public double crossing(double[] point, int axis, int direction, double length) {
        double reached = 0;
        while (reached < length) {
            Points.along(point, axis, direction * reached, here);
            int atom = search.deepest(here);
            if (atom < 0 || Math.sqrt(spheres.distanceSquared(atom, here)) > spheres.radii()[atom] + TOLERANCE) {
                return reached;
            }
            double exit = spheres.exit(atom, point, axis, direction);
            if (!(exit > reached + TOLERANCE)) {
                return reached;
            }
            reached = exit;
        }
        return length;
    }

    @Override
    public double level(double[] point, double[] normal) {
        int atom = search.deepest(point);
        return atom < 0 ? 1 : spheres.direction(atom, point, normal) - spheres.radii()[atom];
    }

    @Override
    public void push(double[] point, double force, double[] forces) {
        int atom = search.deepest(point);
        if (atom >= 0) {
            spheres.direction(atom, point, here);
            Points.addTo(forces, atom, force, here);
        }
    }
}
