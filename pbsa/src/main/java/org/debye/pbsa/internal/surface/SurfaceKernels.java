package org.debye.pbsa.internal.surface;

import static jdk.incubator.vector.VectorOperators.MIN;
import static org.debye.core.internal.simd.Lanes.INTS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.debye.core.internal.simd.Lanes;

/** The vector loops of the surfaces. Positive floats order like their bits, so minima are taken on those. */
final class SurfaceKernels {
    private static final VectorSpecies<Float> FLOATS = Lanes.FLOATS;

    private static final int BLOCK = Lanes.MOST;

    private SurfaceKernels() {}

    /** Raises one plane of {@link Clearance}'s depths to {@code reach} − distance. Negative values lose to 0. */
    static void deepen(
            float[] depths,
            int first,
            int stride,
            float[] xSquared,
            int columns,
            float[] ySquared,
            int rows,
            float zSquared,
            float reach) {
        for (int i = 0; i < columns; i += Lanes.COUNT) {
            FloatVector across = FloatVector.fromArray(FLOATS, xSquared, i).add(zSquared);
            for (int j = 0, at = first + i; j < rows; j++, at += stride) {
                IntVector depth = FloatVector.broadcast(FLOATS, reach)
                        .sub(across.add(ySquared[j]).sqrt())
                        .reinterpretAsInts();
                depth.max(FloatVector.fromArray(FLOATS, depths, at).reinterpretAsInts())
                        .reinterpretAsFloats()
                        .intoArray(depths, at);
            }
        }
    }

    /** Sets the sign bit of each cap in {@code inner} that lies within a wider cap of {@code outer}. Columns are x, y, z, cos and sin. */
    static void within(float[][] inner, int innerCount, float[][] outer, int outerCount, float margin, int[] flags) {
        float[] x = outer[0];
        float[] y = outer[1];
        float[] z = outer[2];
        float[] cos = outer[3];
        float[] sin = outer[4];
        for (int j = 0; j < innerCount; j += Lanes.COUNT) {
            FloatVector xj = FloatVector.fromArray(FLOATS, inner[0], j).mul(-1);
            FloatVector yj = FloatVector.fromArray(FLOATS, inner[1], j).mul(-1);
            FloatVector zj = FloatVector.fromArray(FLOATS, inner[2], j).mul(-1);
            FloatVector cosJ = FloatVector.fromArray(FLOATS, inner[3], j);
            FloatVector sinJ = FloatVector.fromArray(FLOATS, inner[4], j);
            IntVector found = IntVector.zero(INTS);
            for (int k = 0; k < outerCount; k++) {
                FloatVector cosK = FloatVector.broadcast(FLOATS, cos[k]);
                FloatVector slack = cosJ.fma(cosK, FloatVector.broadcast(FLOATS, margin));
                slack = sinJ.fma(FloatVector.broadcast(FLOATS, sin[k]), slack);
                slack = xj.fma(FloatVector.broadcast(FLOATS, x[k]), slack);
                slack = yj.fma(FloatVector.broadcast(FLOATS, y[k]), slack);
                slack = zj.fma(FloatVector.broadcast(FLOATS, z[k]), slack);
                found = slack.reinterpretAsInts()
                        .and(cosK.sub(cosJ).reinterpretAsInts())
                        .or(found);
            }
            IntVector.zero(INTS).or(found).intoArray(flags, j);
        }
    }

    /** The rank of the least of some values, none much below 0. Its bits replace their lowest ones. */
    static int least(float[] values, int count, int[] ranks, int rankMask) {
        IntVector kept = IntVector.broadcast(INTS, Integer.MAX_VALUE & ~rankMask);
        IntVector least = IntVector.broadcast(INTS, Integer.MAX_VALUE);
        for (int k = 0; k < count; k += Lanes.COUNT) {
            least = FloatVector.fromArray(FLOATS, values, k)
                    .reinterpretAsInts()
                    .and(kept)
                    .or(IntVector.fromArray(INTS, ranks, k))
                    .min(least);
        }
        return least.reduceLanes(MIN) & rankMask;
    }

    /** Distance + offset for each sphere of a list of {@link CellLists}. */
    static void toSpheres(float[] packed, int first, int count, float x, float y, float z, float[] gaps) {
        for (int k = 0; k < count; k += Lanes.COUNT) {
            int at = first + (k & -BLOCK) * 4 + (k & (BLOCK - 1));
            FloatVector dx = FloatVector.fromArray(FLOATS, packed, at).sub(x);
            FloatVector dy = FloatVector.fromArray(FLOATS, packed, at + BLOCK).sub(y);
            FloatVector dz =
                    FloatVector.fromArray(FLOATS, packed, at + 2 * BLOCK).sub(z);
            dz.fma(dz, dy.fma(dy, dx.mul(dx)))
                    .sqrt()
                    .add(FloatVector.fromArray(FLOATS, packed, at + 3 * BLOCK))
                    .intoArray(gaps, k);
        }
    }

    /** The squared distance to each arc of a list, whose fields are those of {@link Arcs}. */
    static void toArcs(float[] packed, int first, int count, float x, float y, float z, float[] squares) {
        for (int k = 0; k < count; k += Lanes.COUNT) {
            int at = first + (k & -BLOCK) * Arcs.FIELDS + (k & (BLOCK - 1));
            FloatVector dx = FloatVector.broadcast(FLOATS, x).sub(FloatVector.fromArray(FLOATS, packed, at));
            FloatVector dy = FloatVector.broadcast(FLOATS, y).sub(FloatVector.fromArray(FLOATS, packed, at + BLOCK));
            FloatVector dz =
                    FloatVector.broadcast(FLOATS, z).sub(FloatVector.fromArray(FLOATS, packed, at + 2 * BLOCK));
            FloatVector u = dx.mul(FloatVector.fromArray(FLOATS, packed, at + 3 * BLOCK));
            u = dy.fma(FloatVector.fromArray(FLOATS, packed, at + 4 * BLOCK), u);
            u = dz.fma(FloatVector.fromArray(FLOATS, packed, at + 5 * BLOCK), u);
            FloatVector v = dx.mul(FloatVector.fromArray(FLOATS, packed, at + 6 * BLOCK));
            v = dy.fma(FloatVector.fromArray(FLOATS, packed, at + 7 * BLOCK), v);
            v = dz.fma(FloatVector.fromArray(FLOATS, packed, at + 8 * BLOCK), v);
            v = v.abs();
            FloatVector cos = FloatVector.fromArray(FLOATS, packed, at + 9 * BLOCK);
            FloatVector sin = FloatVector.fromArray(FLOATS, packed, at + 10 * BLOCK);
            FloatVector radius = FloatVector.fromArray(FLOATS, packed, at + 11 * BLOCK);
            FloatVector along = u.fma(cos, v.mul(sin))
                    .blend(u.fma(u, v.mul(v)).sqrt(), v.mul(cos).lt(u.mul(sin)));
            radius.fma(radius.sub(along.add(along)), dz.fma(dz, dy.fma(dy, dx.mul(dx))))
                    .intoArray(squares, k);
        }
    }
}
