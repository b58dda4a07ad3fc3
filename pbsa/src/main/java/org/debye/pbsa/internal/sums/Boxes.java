package org.debye.pbsa.internal.sums;

/** Boxes along the axes, as their three lowest and three highest coordinates. */
final class Boxes {
    private Boxes() {}

    static double[] empty() {
        double far = Double.MAX_VALUE;
        return new double[] {far, far, far, -far, -far, -far};
    }

    static void include(double[] box, double[] xyz, int at) {
        for (int axis = 0; axis < 3; axis++) {
            double value = xyz[at + axis];
            box[axis] = value < box[axis] ? value : box[axis];
            box[axis + 3] = value > box[axis + 3] ? value : box[axis + 3];
        }
    }

    static int longestAxis(double[] box) {
        int longest = box[4] - box[1] > box[3] - box[0] ? 1 : 0;
        return box[5] - box[2] > box[longest + 3] - box[longest] ? 2 : longest;
    }

    static double gap(double[] first, double[] second) {
        double squared = 0;
        for (int axis = 0; axis < 3; axis++) {
            double apart = Math.max(0, Math.max(first[axis] - second[axis + 3], second[axis] - first[axis + 3]));
            squared += apart * apart;
        }
        return Math.sqrt(squared);
    }
}
