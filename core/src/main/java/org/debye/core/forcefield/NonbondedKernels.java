package org.debye.core.forcefield;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.debye.core.internal.simd.Columns;
import org.debye.core.internal.simd.Lanes;

/** One row of Lennard-Jones and Coulomb terms. The first two leave the lanes of those two sums in {@code sums}. */
final class NonbondedKernels {
    private static final VectorSpecies<Float> FLOATS = Lanes.FLOATS;

    private NonbondedKernels() {}

    /** The Coulomb sum is Σ q/r, without the row's own charge. Also writes 1/r and 1/r², even where {@code counts} is 0 rather than −1. */
    static void energy(
            Columns columns,
            float[] r2,
            int[] counts,
            float[] q,
            float[] a,
            float[] b,
            float[] inverses,
            float[] inverseSquares,
            float[] sums) {
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        FloatVector vanDerWaals = FloatVector.zero(FLOATS);
        FloatVector coulomb = FloatVector.zero(FLOATS);
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            IntVector mask = IntVector.fromArray(Lanes.INTS, counts, j);
            FloatVector inverse2 = one.div(FloatVector.fromArray(FLOATS, r2, j));
            FloatVector inverse = inverse2.sqrt();
            inverse2.intoArray(inverseSquares, j);
            inverse.intoArray(inverses, j);
            inverse2 = inverse2.reinterpretAsInts().and(mask).reinterpretAsFloats();
            FloatVector inverse6 = inverse2.mul(inverse2).mul(inverse2);
            vanDerWaals = FloatVector.fromArray(FLOATS, a, j)
                    .mul(inverse6)
                    .sub(FloatVector.fromArray(FLOATS, b, j))
                    .fma(inverse6, vanDerWaals);
            coulomb = FloatVector.fromArray(FLOATS, q, j)
                    .fma(inverse.reinterpretAsInts().and(mask).reinterpretAsFloats(), coulomb);
        }
        vanDerWaals.intoArray(sums, 0);
        coulomb.intoArray(sums, Lanes.COUNT);
    }

    /** The second sum is minus the Coulomb energy. Writes {@code others} plus (dE/dr)/r to {@code slopes}. The two may be one. */
    static void energyAndSlopes(
            Columns columns,
            float[] r2,
            float rowCharge,
            float[] q,
            float[] a,
            float[] b,
            float[] others,
            float[] slopes,
            float[] sums) {
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        FloatVector minusSix = FloatVector.broadcast(FLOATS, -6);
        FloatVector vanDerWaals = FloatVector.zero(FLOATS);
        FloatVector minusCoulomb = FloatVector.zero(FLOATS);
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector inverse2 = one.div(FloatVector.fromArray(FLOATS, r2, j));
            FloatVector inverse6 = inverse2.mul(inverse2).mul(inverse2);
            FloatVector repulsion =
                    FloatVector.fromArray(FLOATS, a, j).mul(inverse6).mul(inverse6);
            FloatVector pair = repulsion.sub(FloatVector.fromArray(FLOATS, b, j).mul(inverse6));
            FloatVector electric =
                    FloatVector.fromArray(FLOATS, q, j).mul(-rowCharge).mul(inverse2.sqrt());
            vanDerWaals = vanDerWaals.add(pair);
            minusCoulomb = minusCoulomb.add(electric);
            pair.add(repulsion)
                    .fma(minusSix, electric)
                    .fma(inverse2, FloatVector.fromArray(FLOATS, others, j))
                    .intoArray(slopes, j);
        }
        vanDerWaals.intoArray(sums, 0);
        minusCoulomb.intoArray(sums, Lanes.COUNT);
    }

    /** Writes each pair's two energies instead. */
    static void pairEnergies(
            Columns columns,
            float[] r2,
            float rowCharge,
            float[] q,
            float[] a,
            float[] b,
            float[] vanDerWaals,
            float[] coulomb) {
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector inverse2 = one.div(FloatVector.fromArray(FLOATS, r2, j));
            FloatVector inverse6 = inverse2.mul(inverse2).mul(inverse2);
            FloatVector.fromArray(FLOATS, a, j)
                    .mul(inverse6)
                    .sub(FloatVector.fromArray(FLOATS, b, j))
                    .mul(inverse6)
                    .intoArray(vanDerWaals, j);
            FloatVector.fromArray(FLOATS, q, j)
                    .mul(rowCharge)
                    .mul(inverse2.sqrt())
                    .intoArray(coulomb, j);
        }
    }
}
