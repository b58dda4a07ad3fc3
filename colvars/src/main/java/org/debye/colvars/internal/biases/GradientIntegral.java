package org.debye.colvars.internal.biases;

import java.util.Arrays;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.ConjugateGradient;
import org.hipparchus.linear.RealLinearOperator;
import org.hipparchus.linear.RealVector;

/** The function on the corners of bins whose differences best fit a gradient in the bins. That is ∇²A = div g with no flux at the edges. */
final class GradientIntegral implements RealLinearOperator {
    /** An edge of a bin, between two corners. {@code at} is its place in the gradient. */
    private interface EdgeVisitor {
        void visit(int from, int to, double width, int at);
    }

    private final Bins bins;
    private final Bins corners;

    private GradientIntegral(Bins bins) {
        this.bins = bins;
        corners = bins.corners();
    }

    static GridValues of(Bins bins, double[] gradient) {
        GradientIntegral problem = new GradientIntegral(bins);
        return GridValues.profile(
                problem.corners, bins.axes.size() == 1 ? problem.runningSum(gradient) : problem.solve(gradient));
    }

    private double[] runningSum(double[] gradient) {
        double mean =
                bins.axes.get(0).closes() ? Arrays.stream(gradient).average().orElseThrow() : 0;
        double[] sums = new double[corners.size];
        for (int k = 1; k < sums.length; k++) {
            sums[k] = sums[k - 1] + (gradient[k - 1] - mean) * bins.axes.get(0).width();
        }
        return sums;
    }

    private double[] solve(double[] gradient) {
        double[] divergence = new double[corners.size];
        forEachEdge((from, to, width, at) -> {
            divergence[to] += gradient[at] / width;
            divergence[from] -= gradient[at] / width;
        });
        // Rounding must not leave a constant part, which no function gives.
        double mean = Arrays.stream(divergence).average().orElseThrow();
        return new ConjugateGradient(100 * corners.size, 1e-9, false)
                .solve(this, new ArrayRealVector(divergence).mapSubtract(mean))
                .toArray();
    }

    private void forEachEdge(EdgeVisitor visitor) {
        int count = bins.axes.size();
        for (int bin = 0; bin < bins.size; bin++) {
            int lowest = 0;
            for (int axis = 0; axis < count; axis++) {
                lowest += bins.along(bin, axis) * corners.stride(axis);
            }
            // The bits of a corner's number say along which axes it is the upper one.
            int[] around = new int[1 << count];
            around[0] = lowest;
            for (int corner = 1; corner < around.length; corner++) {
                for (int axis = 0; axis < count; axis++) {
                    if ((corner >> axis & 1) == 1) {
                        int from = around[corner ^ (1 << axis)];
                        around[corner] = corners.neighbour(from, axis, 1);
                        visitor.visit(from, around[corner], bins.axes.get(axis).width(), bin * count + axis);
                    }
                }
            }
        }
    }

    @Override
    public RealVector operate(RealVector vector) {
        double[] values = vector.toArray();
        double[] result = new double[values.length];
        forEachEdge((from, to, width, at) -> {
            double flux = (values[to] - values[from]) / (width * width);
            result[to] += flux;
            result[from] -= flux;
        });
        return new ArrayRealVector(result, false);
    }

    @Override
    public int getRowDimension() {
        return corners.size;
    }

    @Override
    public int getColumnDimension() {
        return corners.size;
    }
}
