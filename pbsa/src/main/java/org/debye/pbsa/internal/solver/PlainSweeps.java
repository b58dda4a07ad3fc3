package org.debye.pbsa.internal.solver;

/** The plain twins of {@link StencilKernels}: the same storage, with arithmetic in double. */
final class PlainSweeps {
    private PlainSweeps() {}

    static void relax(Stencil stencil, Stencil.Neighbours to, int from, int end, float[] source, float[] x) {
        float[] gx = stencil.conductance[0];
        float[] gy = stencil.conductance[1];
        float[] gz = stencil.conductance[2];
        for (int a = from; a < end; a++) {
            double sum = source[a];
            sum += (double) gx[a] * x[a + to.east()] + (double) gx[a + to.west()] * x[a + to.west()];
            sum += (double) gy[a] * x[a + to.north()] + (double) gy[a + to.south()] * x[a + to.south()];
            sum += (double) gz[a] * x[a + to.top()] + (double) gz[a + to.bottom()] * x[a + to.bottom()];
            x[a] = (float) (sum * stencil.inverseDiagonal[a]);
        }
    }

    static void outflow(Stencil stencil, Stencil.Neighbours to, int from, int end, float[] x, float[] out) {
        float[] gx = stencil.conductance[0];
        float[] gy = stencil.conductance[1];
        float[] gz = stencil.conductance[2];
        for (int a = from; a < end; a++) {
            double own = x[a];
            double sum = stencil.leak[a] * own;
            sum += gx[a] * (own - x[a + to.east()]) + gx[a + to.west()] * (own - x[a + to.west()]);
            sum += gy[a] * (own - x[a + to.north()]) + gy[a + to.south()] * (own - x[a + to.south()]);
            sum += gz[a] * (own - x[a + to.top()]) + gz[a + to.bottom()] * (own - x[a + to.bottom()]);
            out[a] = (float) sum;
        }
    }

    static double dot(int from, int end, float[] x, float[] y) {
        double sum = 0;
        for (int a = from; a < end; a++) {
            sum += (double) x[a] * y[a];
        }
        return sum;
    }

    static void addScaled(int from, int end, float[] x, double factor, float[] y, float[] out) {
        for (int a = from; a < end; a++) {
            out[a] = (float) (x[a] + factor * y[a]);
        }
    }

    static void multiply(int from, int end, float[] x, float[] y, float[] out) {
        for (int a = from; a < end; a++) {
            out[a] = x[a] * y[a];
        }
    }
}
