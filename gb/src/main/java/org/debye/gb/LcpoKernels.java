package org.debye.gb;

import static jdk.incubator.vector.VectorOperators.ASHR;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.debye.core.internal.simd.Lanes;

/** The vector loop of {@link LcpoNeighbours}. */
final class LcpoKernels {
    private static final VectorSpecies<Float> FLOATS = Lanes.FLOATS;

    private LcpoKernels() {}

    /** Both orders of each pair of a lane k with a neighbour j of lower rank. */
    static void againstEarlier(
            int first,
            int end,
            float[] x,
            float[] y,
            float[] z,
            float[] radius,
            float[] weight,
            float[] rank,
            float[] sums) {
        FloatVector xk = FloatVector.fromArray(FLOATS, x, first);
        FloatVector yk = FloatVector.fromArray(FLOATS, y, first);
        FloatVector zk = FloatVector.fromArray(FLOATS, z, first);
        FloatVector radiusK = FloatVector.fromArray(FLOATS, radius, first);
        FloatVector weightK = FloatVector.fromArray(FLOATS, weight, first);
        FloatVector minusRank = FloatVector.fromArray(FLOATS, rank, first).mul(-1);
        FloatVector sum = FloatVector.zero(FLOATS);
        for (int j = Lanes.FIRST; j < end; j++) {
            FloatVector dx = xk.sub(x[j]);
            FloatVector dy = yk.sub(y[j]);
            FloatVector dz = zk.sub(z[j]);
            FloatVector r = dz.fma(dz, dy.fma(dy, dx.mul(dx))).sqrt();
            FloatVector touch = radiusK.add(radius[j]);
            FloatVector depth = r.sub(touch);
            // Aⱼₖ = π Rⱼ (Rⱼ + Rₖ − r)(1 − (Rⱼ − Rₖ)/r).
            FloatVector skew =
                    radiusK.sub(radius[j]).mul(weightK.sub(weight[j])).div(r);
            IntVector counts = depth.reinterpretAsInts()
                    .and(minusRank.add(rank[j]).reinterpretAsInts())
                    .lanewise(ASHR, 31);
            sum = sum.add(skew.sub(weightK.add(weight[j]))
                    .mul(depth)
                    .reinterpretAsInts()
                    .and(counts)
                    .reinterpretAsFloats());
        }
        sum.intoArray(sums, 0);
    }
}
