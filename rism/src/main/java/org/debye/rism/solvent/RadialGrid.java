package org.debye.rism.solvent;

import java.util.function.IntToDoubleFunction;
import org.debye.core.internal.threads.Team;
import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** Points r = i dr and k = j dk, and the transforms between them. An array holds functions one after another, each times r or k. */
final class RadialGrid {
    private static final int NODES = 5;

    static {
        // Our own team shares out the functions.
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    final int points;
    final double dr;
    final double dk;
    final Team team;
    private final DoubleFFT_1D fourier;
    private final double[][] odd;

    RadialGrid(int points, double dr, Team team) {
        this.points = points;
        this.dr = dr;
        this.team = team;
        dk = Math.PI / (points * dr);
        fourier = new DoubleFFT_1D(2L * points);
        odd = new double[team.size()][2 * points];
    }

    /** From r f(r) to k f(k). */
    void forward(double[] from, double[] to) {
        team.run(
                from.length / points,
                (function, worker) -> sine(from, to, function * points, 4 * Math.PI * dr, odd[worker]));
    }

    void backward(double[] from, double[] to) {
        team.run(
                from.length / points,
                (function, worker) -> sine(from, to, function * points, dk / (2 * Math.PI * Math.PI), odd[worker]));
    }

    private void sine(double[] from, double[] to, int first, double scale, double[] extended) {
        extended[0] = 0;
        extended[points] = 0;
        for (int i = 1; i < points; i++) {
            extended[i] = from[first + i];
            extended[2 * points - i] = -from[first + i];
        }
        fourier.realForward(extended);
        to[first] = 0;
        for (int j = 1; j < points; j++) {
            to[first + j] = -scale / 2 * extended[2 * j + 1];
        }
    }

    /** A function at every point. Its value at 0 is extrapolated. */
    double[] table(IntToDoubleFunction function) {
        double[] values = new double[points];
        values[0] = atZero(function);
        for (int i = 1; i < points; i++) {
            values[i] = function.applyAsDouble(i);
        }
        return values;
    }

    /** The functions are even, so this is a polynomial in the square through the first points. */
    static double atZero(IntToDoubleFunction function) {
        double sum = 0;
        for (int i = 1; i <= NODES; i++) {
            double weight = 1;
            for (int other = 1; other <= NODES; other++) {
                weight *= other == i ? 1 : (double) (other * other) / (other * other - i * i);
            }
            sum += weight * function.applyAsDouble(i);
        }
        return sum;
    }

    /** Over all space, Å³. */
    double integral(IntToDoubleFunction function) {
        double sum = 0;
        for (int i = 1; i < points; i++) {
            sum += (double) i * i * function.applyAsDouble(i);
        }
        return 4 * Math.PI * dr * dr * dr * sum;
    }
}
