package org.debye.rism.solvent;

/** Square matrices of a few rows in flat arrays. They come by the million, where a library's set-up costs more than the sums. */
final class SmallMatrices {
    private SmallMatrices() {}

    /** Writes a b into rows of {@code out} that are {@code width} apart. */
    static void multiply(int size, double[] a, int aFrom, double[] b, int bFrom, double[] out, int width) {
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                double sum = 0;
                for (int k = 0; k < size; k++) {
                    sum += a[aFrom + i * size + k] * b[bFrom + k * size + j];
                }
                out[i * width + j] = sum;
            }
        }
    }

    /** Replaces the {@code width} columns of b by a⁻¹b, and spoils a. Gauss and Jordan's elimination with row pivots. */
    static void solve(int size, double[] a, double[] b, int width) {
        for (int column = 0; column < size; column++) {
            int pivot = column;
            for (int row = column + 1; row < size; row++) {
                pivot = Math.abs(a[row * size + column]) > Math.abs(a[pivot * size + column]) ? row : pivot;
            }
            double scale = 1 / a[pivot * size + column];
            promote(a, size, column, pivot, scale);
            promote(b, width, column, pivot, scale);
            for (int row = 0; row < size; row++) {
                if (row != column) {
                    double factor = a[row * size + column];
                    for (int k = column + 1; k < size; k++) {
                        a[row * size + k] -= factor * a[column * size + k];
                    }
                    for (int k = 0; k < width; k++) {
                        b[row * width + k] -= factor * b[column * width + k];
                    }
                }
            }
        }
    }

    private static void promote(double[] matrix, int width, int row, int pivot, double scale) {
        for (int k = 0; k < width; k++) {
            double value = matrix[pivot * width + k];
            matrix[pivot * width + k] = matrix[row * width + k];
            matrix[row * width + k] = scale * value;
        }
    }
}
