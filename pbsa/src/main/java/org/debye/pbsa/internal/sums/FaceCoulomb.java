package org.debye.pbsa.internal.sums;

import java.util.stream.IntStream;
import org.debye.core.internal.geometry.NeighbourGrid;
import org.debye.pbsa.internal.grid.Workspace;

/**
 * The Coulomb potential Σ q/r at a point of a grid edge, and the flux Σ q Ω through the cell face that the edge pierces.
 *
 * <p>The sum over all atoms expands both about the face's centre. For the few near atoms that is replaced by the exact
 * distance and solid angle.
 */
public final class FaceCoulomb implements PairTerm {
    /** A face's numbers: its centre, the distance along the axis from there to the point, and 5/8 of the square of each side. */
    public static final int WIDTH = 6;

    /** In sides of a face. The first term left out is then about 1e-3 of the flux, and mostly cancels between faces. */
    private static final double EXACT_RANGE = 3.5;

    private static final double SPREAD = 5.0 / 8;

    private final int a;
    private final int b;
    private final int c;
    private final double range;

    private FaceCoulomb(int axis, double range) {
        a = axis;
        b = (axis + 1) % 3;
        c = (axis + 2) % 3;
        this.range = range;
    }

    /** What a face stores for a side of this length. */
    public static double spread(double side) {
        return SPREAD * side * side;
    }

    /** For the faces across each axis, the potential and the flux along that axis, of each face in turn. */
    static double[][] of(
            double[][] faces, double longestSide, double[] xyz, double[] charges, SourceTree tree, Workspace space) {
        double range = EXACT_RANGE * longestSide;
        NeighbourGrid near = new NeighbourGrid(
                xyz,
                IntStream.range(0, charges.length)
                        .filter(atom -> charges[atom] != 0)
                        .toArray(),
                range);
        int[][] found = new int[space.team().size()][near.capacity()];
        double[][] results = new double[3][];
        for (int axis = 0; axis < 3; axis++) {
            FaceCoulomb term = new FaceCoulomb(axis, range);
            double[] own = faces[axis];
            double[] sums = Summation.of(term, tree, own, space);
            int count = own.length / WIDTH;
            space.team().run((count + 255) / 256, (task, worker) -> {
                for (int face = 256 * task; face < Math.min(count, 256 * task + 256); face++) {
                    term.finish(own, face, near, found[worker], xyz, charges, sums);
                }
            });
            results[axis] = sums;
        }
        return results;
    }

    private void finish(
            double[] faces, int face, NeighbourGrid near, int[] found, double[] xyz, double[] charges, double[] sums) {
        int at = WIDTH * face;
        double offset = faces[at + 3];
        double sideB = Math.sqrt(faces[at + 4] / SPREAD);
        double sideC = Math.sqrt(faces[at + 5] / SPREAD);
        double potential = sums[2 * face];
        double flux = sums[2 * face + 1] * sideB * sideC;
        int count = near.near(faces[at], faces[at + 1], faces[at + 2], found);
        for (int k = 0; k < count; k++) {
            int atom = found[k];
            double x = faces[at + a] - xyz[3 * atom + a];
            double y = faces[at + b] - xyz[3 * atom + b];
            double z = faces[at + c] - xyz[3 * atom + c];
            potential += charges[atom]
                    * (1 / Math.sqrt((x + offset) * (x + offset) + y * y + z * z) - potential(x, offset, 1 / range));
            flux += charges[atom]
                    * (solidAngle(x, y, z, sideB, sideC)
                            - sideB * sideC * field(x, y, faces[at + 4], faces[at + 5], 1 / range));
        }
        sums[2 * face] = potential;
        sums[2 * face + 1] = flux;
    }

    /** Of a rectangle across the x axis, centred at (x, y, z), as two triangles (Van Oosterom and Strackee, IEEE Trans. Biomed. Eng. 30, 125, 1983). */
    static double solidAngle(double x, double y, double z, double sideY, double sideZ) {
        double y0 = y - sideY / 2;
        double y1 = y + sideY / 2;
        double z0 = z - sideZ / 2;
        double z1 = z + sideZ / 2;
        double xx = x * x;
        double r00 = Math.sqrt(xx + y0 * y0 + z0 * z0);
        double r10 = Math.sqrt(xx + y1 * y1 + z0 * z0);
        double r01 = Math.sqrt(xx + y0 * y0 + z1 * z1);
        double r11 = Math.sqrt(xx + y1 * y1 + z1 * z1);
        double alongY = xx + y0 * y1;
        double alongZ = xx + z0 * z1;
        double diagonal = r00 * r11 + alongY + z0 * z1;
        double first = diagonal * r10 + (alongY + z0 * z0) * r11 + (alongZ + y1 * y1) * r00;
        double second = diagonal * r01 + (alongZ + y0 * y0) * r11 + (alongY + z1 * z1) * r00;
        double volume = x * sideY * sideZ;
        double sine = volume * (first + second);
        double cosine = first * second - volume * volume;
        if (5 * Math.abs(sine) >= cosine) {
            return 2 * Math.atan2(sine, cosine);
        }
        double t = sine / cosine;
        double tt = t * t;
        return 2 * t * (1 - tt * (1.0 / 3 - tt * (1.0 / 5 - tt * (1.0 / 7 - tt * (1.0 / 9)))));
    }

    /** The Legendre series to the third power of the offset. */
    private static double potential(double x, double offset, double inverse) {
        double cos = x * inverse;
        double t = -offset * inverse;
        return inverse * (1 + t * (cos + t * (1.5 * cos * cos - 0.5 + t * cos * (2.5 * cos * cos - 1.5))));
    }

    /** The mean over the face of x/r³. */
    private static double field(double x, double y, double spreadY, double spreadZ, double inverse) {
        double inverseSquared = inverse * inverse;
        double bend = ((spreadY - spreadZ) * y * y - spreadZ * x * x) * inverseSquared + 0.8 * spreadZ - 0.2 * spreadY;
        return x * inverse * inverseSquared * (1 + bend * inverseSquared);
    }

    @Override
    public int targetWidth() {
        return WIDTH;
    }

    @Override
    public int outputs() {
        return 2;
    }

    @Override
    public double shortRange() {
        return range;
    }

    @Override
    public void add(double[] target, double[] sources, int end, double[] sums) {
        for (int s = 0; s < end; s += 4) {
            double x = target[a] - sources[s + a];
            double y = target[b] - sources[s + b];
            double z = target[c] - sources[s + c];
            double distance = Math.sqrt(x * x + y * y + z * z);
            double inverse = 1 / (distance > range ? distance : range);
            sums[0] += sources[s + 3] * potential(x, target[3], inverse);
            sums[1] += sources[s + 3] * field(x, y, target[4], target[5], inverse);
        }
    }

    @Override
    public void setLanes(float[] targets, float[] sources, int from, int end, float[] sums) {
        SumKernels.face(targets, a, b, c, Float.floatToRawIntBits((float) (range * range)), sources, from, end, sums);
    }
}
