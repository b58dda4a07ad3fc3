package org.debye.pbsa;

import org.debye.core.Units;
import org.debye.pbsa.internal.grid.Axis;
import org.debye.pbsa.internal.grid.Checkerboard;
import org.debye.pbsa.internal.grid.IntList;
import org.debye.pbsa.internal.grid.Mesh;
import org.debye.pbsa.internal.grid.Workspace;
import org.debye.pbsa.internal.solver.Stencil;
import org.jspecify.annotations.Nullable;

/**
 * The finite-volume equations. The unknown is the reaction potential inside the solute and the whole potential outside,
 * so no charge is spread on the grid: the charges enter through their exact potential and flux on the cut edges.
 */
final class Equation {
    /** The flux out of a unit charge. */
    static final double FOUR_PI_K = 4 * Math.PI * Units.COULOMB;

    final Region region;
    final CutEdges edges;
    final Stencil stencil;
    final float[] source;

    /** By cut edge, the dielectric constant of its outer part. */
    final double[] outerDielectric;

    /** By slot, the volume that ions can reach, Å³. Kept for the nonlinear equation only. */
    final float[] ionVolume;

    final @Nullable Slab slab;
    private final PbSettings settings;
    private final Mesh mesh;
    private final Checkerboard board;

    /** By cut edge, the Coulomb flux with its defect correction. */
    private final double[] driving;

    Equation(PbSettings settings, Placement placement, Region region, CutEdges edges, Workspace space) {
        this.settings = settings;
        this.region = region;
        this.edges = edges;
        mesh = region.mesh;
        board = mesh.board();
        stencil = new Stencil(board, space);
        source = stencil.sweeps().newVector();
        ionVolume = settings.isNonlinear() ? stencil.sweeps().newVector() : new float[0];
        slab = settings.membrane == null ? null : new Slab(settings, settings.membrane, placement, region);
        outerDielectric = new double[edges.count];
        driving = edges.flux.clone();
        fillBulk(space);
        if (slab != null) {
            fillMembrane(slab);
        }
        closeSides();
        for (int edge = 0; edge < edges.count; edge++) {
            outerDielectric[edge] = slab == null ? settings.solventDielectric : slab.outerDielectric(edges, edge);
            double resistance = edges.toSurface[edge] / settings.soluteDielectric
                    + (edges.length[edge] - edges.toSurface[edge]) / outerDielectric[edge];
            stencil.conductance(edges.axis[edge])[lowerSlot(edge)] = (float) (edges.area[edge] / resistance);
        }
        fillSource();
    }

    private int lowerSlot(int edge) {
        return board.slot(Math.min(edges.inner[edge], edges.outer[edge]));
    }

    /** The last node along an axis gets the conductance of a whole step too, which {@link #closeSides} takes away. */
    private void fillBulk(Workspace space) {
        Axis x = mesh.axis(0);
        float[] widths = new float[x.count()];
        float[] perStep = new float[x.count()];
        for (int i = 0; i < widths.length; i++) {
            widths[i] = (float) x.width(i);
            perStep[i] = (float) (1 / x.steps()[i + 1]);
        }
        double screening = settings.salt.screening();
        space.team().run(board.count(2), (k, worker) -> {
            for (int j = 0; j < board.count(1); j++) {
                fillRow(j, k, widths, perStep);
                if (screening > 0) {
                    fillIons(j, k, widths, settings.isNonlinear() ? 1 : screening);
                }
            }
        });
    }

    private void fillRow(int j, int k, float[] widths, float[] perStep) {
        float[] dielectrics = {(float) settings.solventDielectric, (float) settings.soluteDielectric};
        float faceX = (float) (mesh.axis(1).width(j) * mesh.axis(2).width(k));
        float alongY = (float) (mesh.axis(2).width(k) / mesh.axis(1).steps()[j + 1]);
        float alongZ = (float) (mesh.axis(1).width(j) / mesh.axis(2).steps()[k + 1]);
        float[] gx = stencil.conductance(0);
        float[] gy = stencil.conductance(1);
        float[] gz = stencil.conductance(2);
        int row = board.node(0, j, k);
        for (int first = 0; first < 2; first++) {
            for (int i = first, slot = board.slot(row + first); i < widths.length; i += 2, slot++) {
                float dielectric = dielectrics[region.inside[row + i]];
                gx[slot] = dielectric * faceX * perStep[i];
                gy[slot] = dielectric * widths[i] * alongY;
                gz[slot] = dielectric * widths[i] * alongZ;
            }
        }
    }

    private void fillIons(int j, int k, float[] widths, double factor) {
        float[] target = settings.isNonlinear() ? ionVolume : stencil.leak();
        double face = factor * mesh.axis(1).width(j) * mesh.axis(2).width(k);
        double perSpacing = 1 / mesh.spacing();
        int row = board.node(0, j, k);
        for (int i = 0; i < widths.length; i++) {
            double share = beyondSternLayer(region.clearance.at(row + i), perSpacing) * (1 - region.inside[row + i]);
            target[board.slot(row + i)] = (float) (share * face * widths[i]);
        }
    }

    /** About the share of a cell that lies beyond the Stern layer: a ramp over one spacing. */
    private double beyondSternLayer(double clearance, double perSpacing) {
        double ramp = (clearance - settings.ionRadius) * perSpacing;
        return 0.5 + (Math.abs(ramp + 0.5) - Math.abs(ramp - 0.5)) / 2;
    }

    private void fillMembrane(Slab membrane) {
        float[] ions = settings.isNonlinear() ? ionVolume : stencil.leak();
        mesh.forEach((node, i, j, k) -> {
            if (region.inside[node] == 0) {
                int slot = board.slot(node);
                ions[slot] *= (float) membrane.solventShare(i, j, k);
                for (int axis = 0; axis < 3; axis++) {
                    stencil.conductance(axis)[slot] *=
                            (float) (membrane.dielectric(axis, i, j, k) / settings.solventDielectric);
                }
            }
        });
    }

    /** Turns the edges that leave the mesh into leaks to the walls, or into the seams of a periodic cell. */
    private void closeSides() {
        IntList[] ends = {new IntList(0), new IntList(0)};
        IntList conductances = new IntList(0);
        for (int axis = 0; axis < 3; axis++) {
            int across = (axis + 1) % 3;
            int other = (axis + 2) % 3;
            for (int n = 0; n < board.count(other); n++) {
                for (int m = 0; m < board.count(across); m++) {
                    closeLine(axis, m * board.stride(across) + n * board.stride(other), ends, conductances);
                }
            }
        }
        float[] values = new float[conductances.size()];
        for (int k = 0; k < values.length; k++) {
            values[k] = Float.intBitsToFloat(conductances.get(k));
        }
        stencil.close(new Stencil.Seams(ends[Checkerboard.RED].toArray(), ends[Checkerboard.BLACK].toArray(), values));
    }

    private void closeLine(int axis, int first, IntList[] ends, IntList conductances) {
        int last = first + (board.count(axis) - 1) * board.stride(axis);
        float[] conductance = stencil.conductance(axis);
        double[] steps = mesh.axis(axis).steps();
        float top = conductance[board.slot(last)];
        conductance[board.slot(last)] = 0;
        stencil.leak()[board.slot(last)] += top;
        stencil.leak()[board.slot(first)] +=
                mesh.isPeriodic() ? top : (float) (conductance[board.slot(first)] * steps[1] / steps[0]);
        if (mesh.isPeriodic()) {
            ends[first & 1].add(board.slot(first));
            ends[last & 1].add(board.slot(last));
            conductances.add(Float.floatToRawIntBits(top));
        }
    }

    /** What the Coulomb potential adds to the drop along a cut edge. */
    private double drop(int edge) {
        return edges.potential[edge]
                + edges.toSurface[edge] * driving[edge] / (settings.soluteDielectric * edges.area[edge]);
    }

    private void fillSource() {
        for (int edge = 0; edge < edges.count; edge++) {
            addSource(edge, drop(edge), edges.flux[edge]);
        }
    }

    private void addSource(int edge, double drop, double coulombFlux) {
        double flux = stencil.conductance(edges.axis[edge])[lowerSlot(edge)] * drop;
        source[board.slot(edges.inner[edge])] += (float) (coulombFlux - flux);
        source[board.slot(edges.outer[edge])] += (float) flux;
    }

    /** ε times the whole field, integrated over a cut edge's face, outwards. */
    double flux(int edge, float[] u) {
        double difference = (double) u[board.slot(edges.inner[edge])] - u[board.slot(edges.outer[edge])];
        return stencil.conductance(edges.axis[edge])[lowerSlot(edge)] * (difference + drop(edge));
    }

    /** The whole potential at a crossing. */
    double surfacePotential(int edge, float[] u) {
        return u[board.slot(edges.outer[edge])]
                + flux(edge, u)
                        * (edges.length[edge] - edges.toSurface[edge])
                        / (outerDielectric[edge] * edges.area[edge]);
    }

    /**
     * The scheme takes the reaction potential's slope half way to the surface, where the balance wants it at the face.
     * This moves it there with the curvature of a first solution, which halves the grid error and keeps the matrix.
     */
    void correctDefect(float[] u) {
        for (int edge = 0; edge < edges.count; edge++) {
            correctDefect(edge, u);
        }
    }

    private void correctDefect(int edge, float[] u) {
        int node = edges.inner[edge];
        int axis = edges.axis[edge];
        int behind = 2 * node - edges.outer[edge];
        if (region.inside[behind] == 0) {
            return;
        }
        double step = mesh.axis(axis).steps()[board.indexAlong(axis, Math.max(node, behind))];
        double face = settings.soluteDielectric * edges.area[edge];
        double slope = (driving[edge] - flux(edge, u)) / face;
        double slopeBehind = ((double) u[board.slot(node)] - u[board.slot(behind)]) / step;
        double curvature = 2 * (slope - slopeBehind) / (edges.toSurface[edge] + step);
        double before = drop(edge);
        driving[edge] = edges.flux[edge] - face * curvature * (edges.toFace[edge] - edges.toSurface[edge] / 2);
        addSource(edge, drop(edge) - before, 0);
    }
}
