package org.debye.pbsa;

import org.debye.pbsa.internal.grid.Checkerboard;
import org.debye.pbsa.internal.grid.Mesh;
import org.debye.pbsa.internal.surface.DensitySurface;
import org.jspecify.annotations.Nullable;

/** A membrane on a mesh: the dielectric constant of each edge outside the solute, and the room that it leaves for ions. */
final class Slab {
    private final Membrane membrane;
    private final Placement placement;

    private final Mesh mesh;
    private final double solvent;
    private final double probe;

    /** The solvent channels, if they were asked for. */
    private final @Nullable Channels channels;

    /** With the density surface, 1 less the densities of atoms and slab by node, whose zero rounds their junction. */
    private final float[] level;

    Slab(PbSettings settings, Membrane membrane, Placement placement, Region region) {
        this.membrane = membrane;
        this.placement = placement;

        mesh = region.mesh;
        solvent = settings.solventDielectric;
        probe = settings.probe;
        channels = membrane.lipidProbe > 0 ? new Channels(region, bottom(), top(), membrane.lipidProbe) : null;
        level = new float[region.boundary instanceof DensitySurface ? region.inside.length : 0];
        if (region.boundary instanceof DensitySurface surface) {
            double[] point = new double[3];
            mesh.forEach((node, i, j, k) -> {
                mesh.position(node, point, 0);
                double own = isChannel(i, j, k) ? 0 : density(point);
                level[node] = (float) (own > 0 ? 1 - own - surface.density(point) : 1);
            });
        }
    }

    private double bottom() {
        return placement.slabCentre() - membrane.thickness / 2;
    }

    private double top() {
        return placement.slabCentre() + membrane.thickness / 2;
    }

    /** About the signed distance from the slab with its pore, Å. */
    double distance(double[] point) {
        double fromFaces = Math.abs(point[2] - placement.slabCentre()) - membrane.thickness / 2;
        return membrane.poreRadius > 0
                ? Math.max(fromFaces, membrane.poreRadius - fromPoreAxis(point[0], point[1]))
                : fromFaces;
    }

    double density(double[] point) {
        return DensitySurface.profile(distance(point) / (2 * probe));
    }

    private double fromPoreAxis(double x, double y) {
        return Math.sqrt(
                Math.pow(x - placement.pore()[0], 2) + Math.pow(y - placement.pore()[1], 2));
    }

    private boolean isChannel(int i, int j, int k) {
        return channels != null && channels.isSolvent(i, j, k);
    }

    /** Whether a node outside the slab proper belongs to the rounded junction. */
    private boolean isJunction(int node) {
        if (level.length == 0 || level[node] >= 0) {
            return false;
        }
        double[] point = new double[3];
        mesh.position(node, point, 0);
        return distance(point) > 0;
    }

    private double shareOfSpan(double from, double to) {
        return to - from < 1e-9
                ? (from > bottom() && from < top() ? 1 : 0)
                : Math.max(0, Math.min(to, top()) - Math.max(from, bottom())) / (to - from);
    }

    private double shareOfCell(int k) {
        return shareOfSpan(mesh.axis(2).faces()[k], mesh.axis(2).faces()[k + 1]);
    }

    private double shareBeyondPore(double x, double y) {
        return membrane.poreRadius > 0
                ? Math.max(0, Math.min(1, 0.5 + (fromPoreAxis(x, y) - membrane.poreRadius) / mesh.spacing()))
                : 1;
    }

    double solventShare(int i, int j, int k) {
        if (isChannel(i, j, k)) {
            return 1;
        }
        return isJunction(mesh.board().node(i, j, k))
                ? 0
                : 1
                        - shareOfCell(k)
                                * shareBeyondPore(
                                        mesh.axis(0).nodes()[i], mesh.axis(1).nodes()[j]);
    }

    private double inSeries(double share, double dielectric) {
        return 1 / (share / dielectric + (1 - share) / solvent);
    }

    private double inParallel(double share, double dielectric) {
        return share * dielectric + (1 - share) * solvent;
    }

    /** Of the edge from a node to its upper neighbour. */
    double dielectric(int axis, int i, int j, int k) {
        int[] at = {i, j, k};
        int node = mesh.board().node(i, j, k);
        double[] point = new double[3];
        mesh.position(node, point, 0);
        double step = mesh.axis(axis).steps()[at[axis] + 1];
        double channel = isChannel(i, j, k) ? 1 : 0;
        if (++at[axis] < mesh.board().count(axis)) {
            int upper = node + mesh.board().stride(axis);
            if (isJunction(node) || isJunction(upper)) {
                return byLevels(level[node], level[upper]);
            }
            channel = (channel + (isChannel(at[0], at[1], at[2]) ? 1 : 0)) / 2;
        }
        return ofSegment(axis, point, step, k, channel);
    }

    private double byLevels(double first, double second) {
        double least = Math.min(first, second);
        double most = Math.max(first, second);
        return inSeries(most <= 0 ? 1 : least >= 0 ? 0 : least / (least - most), membrane.dielectric);
    }

    /** Layers across the field add in series, and layers along it in parallel. */
    private double ofSegment(int axis, double[] start, double length, int plane, double channel) {
        double x = start[0] + (axis == 0 ? length / 2 : 0);
        double y = start[1] + (axis == 1 ? length / 2 : 0);
        double material = inSeries(1 - channel, membrane.dielectric);
        if (membrane.poreRadius > 0) {
            double share = shareBeyondPore(x, y);
            double across = axis == 2
                    ? 0
                    : Math.pow(((axis == 0 ? x : y) - placement.pore()[axis]) / (fromPoreAxis(x, y) + 1e-9), 2);
            material = across * inSeries(share, material) + (1 - across) * inParallel(share, material);
        }
        return axis == 2
                ? inSeries(
                        shareOfSpan(Math.min(start[2], start[2] + length), Math.max(start[2], start[2] + length)),
                        material)
                : inParallel(shareOfCell(plane), material);
    }

    double outerDielectric(CutEdges edges, int edge) {
        Checkerboard board = mesh.board();
        int node = edges.outer[edge];
        int plane = board.indexAlong(2, node);
        boolean channel = isChannel(board.indexAlong(0, node), board.indexAlong(1, node), plane);
        double[] crossing = edges.crossing(edge);
        if (level.length > 0 && !channel) {
            return byLevels(-density(crossing), level[node]);
        }
        return ofSegment(
                edges.axis[edge],
                crossing,
                edges.direction[edge] * (edges.length[edge] - edges.toSurface[edge]),
                plane,
                channel ? 1 : 0);
    }
}
