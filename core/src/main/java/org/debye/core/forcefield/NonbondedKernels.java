package org.debye.core.forcefield;

import static org.debye.core.internal.simd.Lanes.FLOATS;

import jdk.incubator.vector.FloatVector;
import org.debye.core.internal.simd.Columns;
import org.debye.core.internal.simd.Lanes;

/** One row of Lennard-Jones and Coulomb terms. The first two leave the lanes of those two sums in {@code sums}. */
final class NonbondedKernels {
    private NonbondedKernels() {}

    /** The Coulomb sum is Σ q/r, without the row's own charge. */
    static void energy(Columns columns, float[] r2, float[] q, float[] a, float[] b, float[] sums) {
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        FloatVector vanDerWaals = FloatVector.zero(FLOATS);
        FloatVector coulomb = FloatVector.zero(FLOATS);
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector inverse2 = one.div(FloatVector.fromArray(FLOATS, r2, j));
            FloatVector inverse6 = inverse2.mul(inverse2).mul(inverse2);
            vanDerWaals = FloatVector.fromArray(FLOATS, a, j)
                    .mul(inverse6)
                    .sub(FloatVector.fromArray(FLOATS, b, j))
                    .fma(inverse6, vanDerWaals);
            coulomb = FloatVector.fromArray(FLOATS, q, j).fma(inverse2.sqrt(), coulomb);
        }
        vanDerWaals.intoArray(sums, 0);
        coulomb.intoArray(sums, Lanes.COUNT);
    }

    /** Also writes (dE/dr)/r to {@code slopes}. */
    static void energyAndSlopes(
            Columns columns,
            float[] r2,
            float rowCharge,
            float[] q,
            float[] a,
            float[] b,
            float[] slopes,
            float[] sums) {
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        FloatVector vanDerWaals = FloatVector.zero(FLOATS);
        FloatVector coulomb = FloatVector.zero(FLOATS);
        for (int k = 0; k < columns.count(); k++) {
            int j = columns.at(k);
            FloatVector inverse2 = one.div(FloatVector.fromArray(FLOATS, r2, j));
            FloatVector inverse6 = inverse2.mul(inverse2).mul(inverse2);
            FloatVector repulsion =
                    FloatVector.fromArray(FLOATS, a, j).mul(inverse6).mul(inverse6);
            FloatVector pair = repulsion.sub(FloatVector.fromArray(FLOATS, b, j).mul(inverse6));
            FloatVector electric =
                    FloatVector.fromArray(FLOATS, q, j).mul(rowCharge).mul(inverse2.sqrt());
            vanDerWaals = vanDerWaals.add(pair);
            coulomb = coulomb.add(electric);
            pair.add(repulsion).mul(-6).sub(electric).mul(inverse2).intoArray(slopes, j);
        }
        vanDerWaals.intoArray(sums, 0);
        coulomb.intoArray(sums, Lanes.COUNT);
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
