package org.debye.pbsa.internal.grid;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * One axis of the mesh: an even core, then cells that grow towards a wall at zero potential.
 *
 * <p>A growing cell's width is the geometric mean of the steps on its two sides. The core then sees the open space
 * beyond it correctly even when steps double (Ingerman, Druskin and Knizhnerman, Comm. Pure Appl. Math. 53, 1039, 2000).
 *
 * @param nodes Å
 * @param faces the cell of node i runs from face i to face i + 1
 * @param steps step i leads to node i from the one below; the first and the last lead to the walls
 * @param coreStart the first node of the even core
 */
public record Axis(double[] nodes, double[] faces, double[] steps, int coreStart) {
    /** Growth sets in by this much a cell, since a sudden change of step reflects the field. */
    private static final double ONSET = 1.25;

    /**
     * How the mesh goes on beyond the core on one side.
     *
     * @param detail how far there is still something to resolve, Å
     * @param detailStep the longest step over that distance
     * @param reach how much farther the wall is
     * @param growth the largest ratio of two steps
     * @param wall the distance of a wall that must be met exactly, in place of the reach; 0 if there is none
     */
    public record Margin(double detail, double detailStep, double reach, double growth, double wall) {
        double[] steps(double spacing) {
            DoubleStream.Builder steps = DoubleStream.builder();
            double step = spacing;
            double covered = 0;
            for (; covered < (wall > 0 ? Math.min(detail, wall) : detail); covered += step) {
                step = Math.max(spacing, Math.min(step * ONSET, detailStep));
                steps.add(step);
            }
            double end = wall > 0 ? wall : covered + Math.max(reach, 2 * step);
            for (double ratio = ONSET; covered < end; ratio = Math.min(growth, ratio * ONSET)) {
                step *= ratio;
                covered += step;
                steps.add(step);
            }
            double shrinking = wall > 0 ? wall / covered : 1;
            return steps.build().map(length -> length * shrinking).toArray();
        }
    }

    public static Axis graded(double first, double spacing, int count, Margin below, Margin above) {
        double[] down = below.steps(spacing);
        double[] up = above.steps(spacing);
        double[] steps = new double[down.length + count - 1 + up.length];
        Arrays.fill(steps, spacing);
        for (int k = 0; k < down.length; k++) {
            steps[down.length - 1 - k] = down[k];
        }
        System.arraycopy(up, 0, steps, steps.length - up.length, up.length);
        return of(first, steps, down.length - 1);
    }

    public static Axis even(double first, double spacing, int count) {
        double[] steps = new double[count + 1];
        Arrays.fill(steps, spacing);
        return of(first, steps, 0);
    }

    private static Axis of(double first, double[] steps, int coreStart) {
        int count = steps.length - 1;
        double[] nodes = new double[count];
        nodes[coreStart] = first;
        for (int i = coreStart + 1; i < count; i++) {
            nodes[i] = nodes[i - 1] + steps[i];
        }
        for (int i = coreStart - 1; i >= 0; i--) {
            nodes[i] = nodes[i + 1] - steps[i + 1];
        }
        double[] faces = new double[count + 1];
        for (int i = 0; i <= count; i++) {
            int lower = Math.max(0, i - 1);
            int upper = Math.min(count, i + 1);
            double rootOfGrowth = Math.pow(steps[upper] / steps[lower], 0.5 / (upper - lower));
            faces[i] = (i == 0 ? nodes[0] - steps[0] : nodes[i - 1]) + steps[i] / (1 + rootOfGrowth);
        }
        return new Axis(nodes, faces, steps, coreStart);
    }

    public int count() {
        return nodes.length;
    }

    public double width(int node) {
        return faces[node + 1] - faces[node];
    }

    /** The first node at or above a position; the count if there is none. */
    public int firstFrom(double position) {
        int found = Arrays.binarySearch(nodes, position);
        return found < 0 ? -found - 1 : found;
    }

    /** The node whose cell holds a position. */
    public int cellOf(double position) {
        int found = Arrays.binarySearch(faces, position);
        return Math.max(0, Math.min(nodes.length - 1, found < 0 ? -found - 2 : found));
    }
}
