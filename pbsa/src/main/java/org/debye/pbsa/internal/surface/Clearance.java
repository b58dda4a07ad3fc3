package org.debye.pbsa.internal.surface;

import java.util.Arrays;
import org.debye.core.internal.simd.Lanes;
import org.debye.pbsa.internal.grid.Mesh;
import org.debye.pbsa.internal.grid.Workspace;

/** The distance from each node to the nearest atomic sphere, negative within one, up to a limit. */
public final class Clearance {
    private final double limit;

    /** The limit less the clearance, so that a fresh array stands for "far from every atom". */
    private final float[] depths;

    public Clearance(Mesh mesh, Spheres atoms, double limit, Workspace space) {
        this.limit = limit;
        depths = space.floats(mesh.board().nodeLimit() + Lanes.MOST);
        float[] xSquared = new float[mesh.axis(0).count() + Lanes.MOST];
        float[] ySquared = new float[mesh.axis(1).count() + Lanes.MOST];
        for (int atom : atoms.members()) {
            stamp(mesh, atoms, atom, xSquared, ySquared, space.usesVectorsForSurfaces());
        }
    }

    private void stamp(Mesh mesh, Spheres atoms, int atom, float[] xSquared, float[] ySquared, boolean vectors) {
        double reach = atoms.radii()[atom] + limit;
        double[] xyz = atoms.xyz();
        int firstI = mesh.axis(0).firstFrom(xyz[3 * atom] - reach);
        int firstJ = mesh.axis(1).firstFrom(xyz[3 * atom + 1] - reach);
        int columns = squares(mesh.axis(0).nodes(), firstI, xyz[3 * atom], reach, xSquared);
        int rows = squares(mesh.axis(1).nodes(), firstJ, xyz[3 * atom + 1], reach, ySquared);
        double[] planes = mesh.axis(2).nodes();
        int stride = mesh.board().stride(1);
        double z = xyz[3 * atom + 2];
        for (int k = mesh.axis(2).firstFrom(z - reach); k < planes.length && planes[k] < z + reach; k++) {
            float zSquared = (float) ((planes[k] - z) * (planes[k] - z));
            int first = mesh.board().node(firstI, firstJ, k);
            if (vectors) {
                SurfaceKernels.deepen(
                        depths, first, stride, xSquared, columns, ySquared, rows, zSquared, (float) reach);
            } else {
                for (int j = 0; j < rows; j++) {
                    deepenRow(first + j * stride, xSquared, columns, (double) ySquared[j] + zSquared, reach);
                }
            }
        }
    }

    private void deepenRow(int first, float[] xSquared, int columns, double aside, double reach) {
        for (int i = 0; i < columns && aside < reach * reach; i++) {
            float depth = (float) (reach - Math.sqrt(xSquared[i] + aside));
            depths[first + i] = depth > depths[first + i] ? depth : depths[first + i];
        }
    }

    /** Fills in the squared distances along one axis, then padding that is out of reach, and counts the former. */
    private static int squares(double[] nodes, int first, double centre, double reach, float[] squares) {
        int count = 0;
        for (; first + count < nodes.length && nodes[first + count] < centre + reach; count++) {
            squares[count] = (float) ((nodes[first + count] - centre) * (nodes[first + count] - centre));
        }
        Arrays.fill(squares, count, count + Lanes.MOST, 1e30f);
        return count;
    }

    public double at(int node) {
        return limit - depths[node];
    }
}
