package org.debye.pbsa;

import java.util.Arrays;
import org.debye.pbsa.internal.grid.IntList;
import org.debye.pbsa.internal.grid.Mesh;
import org.jspecify.annotations.Nullable;

/** The last solution of a series of nearby structures, as the first guess for the next. */
final class WarmStart {
    private @Nullable Mesh mesh;
    private float[] values = new float[0];
    private byte[] inside = new byte[0];

    void keep(Field field) {
        mesh = field.region.mesh;
        values = values.length == field.values.length ? values : new float[field.values.length];
        System.arraycopy(field.values, 0, values, 0, values.length);
        inside = field.region.inside.clone();
    }

    /** Meshes share their lattice, so in the even core each node finds itself, and beyond it the nearest one. */
    void fill(Field field) {
        Mesh old = mesh;
        if (old == null) {
            return;
        }
        Mesh next = field.region.mesh;
        int[][] earlier = new int[3][];
        Arrays.setAll(
                earlier,
                axis -> Arrays.stream(next.axis(axis).nodes())
                        .mapToInt(old.axis(axis)::cellOf)
                        .toArray());
        IntList crossed = new IntList(16);
        next.forEach((node, i, j, k) -> {
            int was = old.board().node(earlier[0][i], earlier[1][j], earlier[2][k]);
            field.values[next.board().slot(node)] = values[old.board().slot(was)];
            if (inside[was] != field.region.inside[node]) {
                crossed.add(node);
            }
        });
        // The unknown holds the Coulomb potential outside the solute only.
        int[] nodes = crossed.toArray();
        double[] coulomb = nodes.length == 0 ? new double[0] : field.coulombAt(nodes);
        for (int k = 0; k < nodes.length; k++) {
            field.values[next.board().slot(nodes[k])] +=
                    (float) (field.region.inside[nodes[k]] == 0 ? coulomb[k] : -coulomb[k]);
        }
    }
}
