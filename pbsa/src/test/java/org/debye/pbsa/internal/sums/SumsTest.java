package org.debye.pbsa.internal.sums;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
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

    @Test
    void facesOfABoxGiveGaussLawAndAreRecalled() {
        double[] xyz = {0.3, -0.2, 0.1, 4.4, 4.1, -4.3, 7, 0, 1};
        double[] charges = {1, -0.4, 3};
        FaceSums remembering = new FaceSums(xyz, charges);
        remembering.at(box(4.8), 0.5, SPACE);
        double[][] faces = box(5);
        double[][] sums = remembering.at(faces, 0.5, SPACE);
        double outflow = 0;
        for (int axis = 0; axis < 3; axis++) {
            for (int face = 0; face < sums[axis].length / 2; face++) {
                double[] point = Arrays.copyOfRange(faces[axis], 6 * face, 6 * face + 3);
                outflow += Math.signum(point[axis]) * sums[axis][2 * face + 1];
                point[axis] += faces[axis][6 * face + 3];
                double direct = 0;
                for (int atom = 0; atom < charges.length; atom++) {
                    direct += charges[atom]
                            / Math.sqrt(Points.distanceSquared(point, Arrays.copyOfRange(xyz, 3 * atom, 3 * atom + 3)));
                }
                // The first term left out is (offset/r)⁴ q/r, at r = 1.75 Å or more.
                assertEquals(direct, sums[axis][2 * face], 3e-4);
            }
        }
        assertEquals(4 * Math.PI * 0.6, outflow, 2e-3);
    }

    /** The faces of a cube of 10 Å, each 0.5 by 0.25 Å. The uppermost lie at {@code top}, so two such boxes share all others. */
    private static double[][] box(double top) {
        double[][] faces = new double[3][];
        for (int a = 0; a < 3; a++) {
            List<double[]> list = new ArrayList<>();
            for (int n = 0; n < 2 * 20 * 40; n++) {
                double[] face = {0, 0, 0, 0.2 * Math.sin(n), FaceCoulomb.spread(0.5), FaceCoulomb.spread(0.25)};
                face[a] = n % 2 == 0 ? -5 : a == 2 ? top : 5;
                face[(a + 1) % 3] = -4.75 + 0.5 * (Math.floorDiv(n, 2) % 20);
                face[(a + 2) % 3] = -4.875 + 0.25 * Math.floorDiv(n, 40);
                list.add(face);
            }
            faces[a] = list.stream()
                    .sorted(Comparator.<double[]>comparingDouble(face -> face[2])
                            .thenComparingDouble(face -> face[1])
                            .thenComparingDouble(face -> face[0]))
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
        }
        return faces;
    }
}
