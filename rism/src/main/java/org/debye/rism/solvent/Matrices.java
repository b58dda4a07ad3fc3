package org.debye.rism.solvent;

import java.util.Arrays;

/**
 * A small matrix for each wave number of a block. They come by the million, where a library's set-up costs more than the sums, so each entry is an array over the block, whose loops the compiler vectorises.
 */
final class Matrices {
    static final int BLOCK = 256;

    /** A row takes the pivot's place only if it is so many times larger, which is rare and keeps the elimination stable. */
    private static final double PIVOT_RATIO = 4;

    /** By row, column and wave number. */
    final double[][][] at;

    Matrices(int rows, int columns) {
        this(new double[rows][columns][BLOCK]);
    }

    private Matrices(double[][][] at) {
        this.at = at;
    }

    /** Its two triangles are the same arrays. */
    static Matrices symmetric(int size) {
        Matrices lower = new Matrices(size, size);
        return view(size, size, (row, column) -> lower.at[Math.max(row, column)][Math.min(row, column)]);
    }

    private interface Entries {
        double[] get(int row, int column);
    }

    private static Matrices view(int rows, int columns, Entries entries) {
        double[][][] at = new double[rows][columns][];
        for (int k = 0; k < rows * columns; k++) {
            at[k / columns][k % columns] = entries.get(k / columns, k % columns);
        }
        return new Matrices(at);
    }

    /** A view. */
    Matrices transposed() {
        return view(at[0].length, at.length, (row, column) -> at[column][row]);
    }

    /** A view. */
    Matrices columns(int first, int count) {
        return view(at.length, count, (row, column) -> at[row][first + column]);
    }

    /** Fills as many columns as b has. */
    void setProduct(Matrices a, Matrices b) {
        for (int row = 0; row < at.length; row++) {
            for (int column = 0; column < b.at[0].length; column++) {
                Arrays.fill(at[row][column], 0);
                for (int k = 0; k < b.at.length; k++) {
                    addProduct(at[row][column], 1, a.at[row][k], b.at[k][column]);
                }
            }
        }
    }

    /** Replaces M by 1 + sign × M × diag(factors). */
    void scaleFromIdentity(double sign, double[] factors) {
        for (int row = 0; row < at.length; row++) {
            for (int column = 0; column < at.length; column++) {
                scaleAndShift(at[row][column], sign * factors[column], row == column ? 1 : 0);
            }
        }
    }

    /** Replaces the sides by M⁻¹ times them, and spoils M. Gauss and Jordan's elimination. */
    void solve(Matrices sides) {
        int size = at.length;
        int width = size + sides.at[0].length;
        double[][][] rows =
                view(size, width, (row, column) -> column < size ? at[row][column] : sides.at[row][column - size]).at;
        for (int pivot = 0; pivot < size; pivot++) {
            for (int row = pivot + 1; row < size; row++) {
                promote(rows[pivot], rows[row], pivot);
            }
            for (int column = pivot + 1; column < width; column++) {
                divide(rows[pivot][column], rows[pivot][pivot]);
                for (int row = 0; row < size; row++) {
                    if (row != pivot) {
                        addProduct(rows[row][column], -1, rows[row][pivot], rows[pivot][column]);
                    }
                }
            }
        }
    }

    private static void promote(double[][] upper, double[][] lower, int column) {
        double[] present = upper[column];
        double[] candidate = lower[column];
        for (int wave = 0; wave < BLOCK; wave++) {
            if (Math.abs(candidate[wave]) > PIVOT_RATIO * Math.abs(present[wave])) {
                swap(upper, lower, wave);
            }
        }
    }

    private static void swap(double[][] upper, double[][] lower, int wave) {
        for (int k = 0; k < upper.length; k++) {
            double value = upper[k][wave];
            upper[k][wave] = lower[k][wave];
            lower[k][wave] = value;
        }
    }

    static void addProduct(double[] sum, double factor, double[] a, double[] b) {
        for (int wave = 0; wave < BLOCK; wave++) {
            sum[wave] += factor * a[wave] * b[wave];
        }
    }

    private static void divide(double[] values, double[] divisors) {
        for (int wave = 0; wave < BLOCK; wave++) {
            values[wave] /= divisors[wave];
        }
    }

    private static void scaleAndShift(double[] values, double factor, double shift) {
        for (int wave = 0; wave < BLOCK; wave++) {
            values[wave] = factor * values[wave] + shift;
        }
    }
}
