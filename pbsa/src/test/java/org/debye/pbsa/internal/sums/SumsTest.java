package org.debye.pbsa.internal.sums;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.debye.core.Precision;
import org.debye.core.internal.threads.Team;
import org.debye.pbsa.internal.grid.Workspace;
import org.debye.pbsa.internal.surface.Points;
import org.junit.jupiter.api.Test;

class SumsTest {
    private static final Workspace SPACE = new Workspace(Precision.SINGLE, Team.ALONE, true);

    @Test
    void treeMatchesTheDirectSum() {
        Random random = new Random(1);
        double[] xyz = random.doubles(3 * 20_000, 0, 60).toArray();
        double[] charges = random.doubles(20_000, -0.5, 0.5).toArray();
        double[] points = random.doubles(3 * 300, -5, 65).toArray();
        SourceTree tree = SourceTree.ofCharges(xyz, charges);
        double[] sums = PointCoulomb.of(tree, points, 1e-6, SPACE);
        for (int k = 0; k < 300; k++) {
            double direct = 0;
            for (int atom = 0; atom < charges.length; atom++) {
                direct += charges[atom]
                        / Math.sqrt(Points.distanceSquared(
                                Arrays.copyOfRange(xyz, 3 * atom, 3 * atom + 3),
                                Arrays.copyOfRange(points, 3 * k, 3 * k + 3)));
            }
            // The potential is about 1 e/Å, and the tree is built for 1e-3 of that.
            assertEquals(direct, sums[4 * k], 1e-3);
        }
        assertTrue(
                tree.gather(new double[] {0, 0, 0, 10, 10, 10}, 2, new double[tree.capacity()]) < tree.capacity() / 3);
    }

    @Test
    void facesOfABoxFillTheSphere() {
        double[] sides = {0.5, 0.3, 0.7};
        double[] at = {0.24, -0.1, 0.02};
        double total = 0;
        for (int face = 0; face < 6; face++) {
            int a = face / 2;
            total += FaceCoulomb.solidAngle(
                    sides[a] / 2 + (face % 2 * 2 - 1) * at[a],
                    at[(a + 1) % 3],
                    at[(a + 2) % 3],
                    sides[(a + 1) % 3],
                    sides[(a + 2) % 3]);
        }
        assertEquals(4 * Math.PI, total, 1e-7);
    }
}
