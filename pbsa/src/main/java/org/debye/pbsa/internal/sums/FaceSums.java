package org.debye.pbsa.internal.sums;

import org.debye.pbsa.internal.grid.IntList;
import org.debye.pbsa.internal.grid.Workspace;

/**
 * The {@link FaceCoulomb} sums of one molecule's charges in one structure. A complex and its parts share most of their surface, so the last
 * faces that were summed are kept, and a face that comes again is not summed again.
 */
public final class FaceSums {
    /** Å. Meshes on one lattice differ by rounding alone. */
    private static final double SAME = 1e-8;

    private static final int WIDTH = FaceCoulomb.WIDTH;

    private final double[] xyz;
    private final double[] charges;
    private final SourceTree tree;
    private double[][] knownFaces = new double[3][0];
    private double[][] knownSums = new double[3][0];

    public FaceSums(double[] xyz, double[] charges) {
        this.xyz = xyz;
        this.charges = charges;
        tree = SourceTree.ofCharges(xyz, charges);
    }

    /** For the faces across each axis, ordered by z, y and x: the potential and the flux along that axis, of each face in turn. */
    public double[][] at(double[][] faces, double longestSide, Workspace space) {
        double[][] sums = new double[3][];
        int[][] missing = new int[3][];
        double[][] newFaces = new double[3][];
        for (int axis = 0; axis < 3; axis++) {
            sums[axis] = new double[faces[axis].length / WIDTH * 2];
            missing[axis] = recall(axis, faces[axis], sums[axis]);
            newFaces[axis] = gather(faces[axis], missing[axis]);
        }
        double[][] newSums = FaceCoulomb.of(newFaces, longestSide, xyz, charges, tree, space);
        for (int axis = 0; axis < 3; axis++) {
            scatter(newSums[axis], missing[axis], sums[axis]);
        }
        knownFaces = faces;
        knownSums = sums;
        return sums;
    }

    /** Fills in the sums that are known, and lists the other faces. */
    private int[] recall(int axis, double[] faces, double[] sums) {
        double[] known = knownFaces[axis];
        IntList missing = new IntList(sums.length / 2);
        for (int face = 0, other = 0; face < sums.length / 2; face++) {
            while (WIDTH * other < known.length && precedes(known, WIDTH * other, faces, WIDTH * face)) {
                other++;
            }
            if (WIDTH * other < known.length && isSame(known, WIDTH * other, faces, WIDTH * face)) {
                sums[2 * face] = knownSums[axis][2 * other];
                sums[2 * face + 1] = knownSums[axis][2 * other + 1];
            } else {
                missing.add(face);
            }
        }
        return missing.toArray();
    }

    private static boolean precedes(double[] first, int at, double[] second, int otherAt) {
        for (int axis = 2; axis >= 0; axis--) {
            double difference = first[at + axis] - second[otherAt + axis];
            if (Math.abs(difference) > SAME) {
                return difference < 0;
            }
        }
        return false;
    }

    private static boolean isSame(double[] first, int at, double[] second, int otherAt) {
        double difference = 0;
        for (int field = 0; field < WIDTH; field++) {
            difference += Math.abs(first[at + field] - second[otherAt + field]);
        }
        return difference < SAME;
    }

    private static double[] gather(double[] faces, int[] chosen) {
        if (WIDTH * chosen.length == faces.length) {
            return faces;
        }
        double[] some = new double[WIDTH * chosen.length];
        for (int k = 0; k < chosen.length; k++) {
            System.arraycopy(faces, WIDTH * chosen[k], some, WIDTH * k, WIDTH);
        }
        return some;
    }

    private static void scatter(double[] some, int[] places, double[] sums) {
        for (int k = 0; k < places.length; k++) {
            sums[2 * places[k]] = some[2 * k];
            sums[2 * places[k] + 1] = some[2 * k + 1];
        }
    }
}
