package org.debye.core.forcefield;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.debye.core.internal.simd.Columns;
import org.debye.core.internal.simd.Lanes;

/** One row of the pair terms under {@link Switching}. Distances are squared, and each kernel leaves the lanes of its energy in {@code sums}. */
final class SwitchingKernels {
    private static final VectorSpecies<Float> FLOATS = Lanes.FLOATS;

    private SwitchingKernels() {}

    /** Writes (dE/dr)/r to {@code slopes}. */
    static void coulomb(
            Columns columns, float[] r2, float rowCharge, float[] q, float end, float[] slopes, float[] sums) {
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        FloatVector sum = FloatVector.zero(FLOATS);
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector squared = FloatVector.fromArray(FLOATS, r2, j);
            FloatVector inverse2 = one.div(squared);
            FloatVector root = one.sub(squared.mul(1 / end)).max(0);
            FloatVector half = FloatVector.fromArray(FLOATS, q, j)
                    .mul(rowCharge)
                    .mul(inverse2.sqrt())
                    .mul(root);
            sum = half.fma(root, sum);
            root.mul(inverse2).add(4 / end).mul(half).neg().intoArray(slopes, j);
        }
        sum.intoArray(sums, 0);
    }

    /** Adds to {@code slopes}. */
    static void lennardJones(
            Columns columns, float[] r2, float[] a, float[] b, float start, float end, float[] slopes, float[] sums) {
        float perWidth = 1 / (end - start);
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        FloatVector sum = FloatVector.zero(FLOATS);
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector squared = FloatVector.fromArray(FLOATS, r2, j);
            FloatVector inverse2 = one.div(squared);
            FloatVector inverse6 = inverse2.mul(inverse2).mul(inverse2);
            FloatVector repulsion =
                    FloatVector.fromArray(FLOATS, a, j).mul(inverse6).mul(inverse6);
            FloatVector pair = repulsion.sub(FloatVector.fromArray(FLOATS, b, j).mul(inverse6));
            FloatVector left = squared.sub(end).mul(-perWidth).max(0).min(1);
            FloatVector fade = left.mul(-2).add(3).mul(left).mul(left);
            sum = pair.fma(fade, sum);
            FloatVector fading = one.sub(left).mul(left).mul(pair).mul(2 * perWidth);
            pair.add(repulsion)
                    .mul(inverse2)
                    .fma(fade, fading)
                    .mul(-6)
                    .add(FloatVector.fromArray(FLOATS, slopes, j))
                    .intoArray(slopes, j);
        }
        sum.intoArray(sums, 0);
    }
}
