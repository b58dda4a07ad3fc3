package org.debye.rism.internal.grid;

import java.util.Arrays;
import org.debye.core.Precision;
import org.debye.core.internal.simd.Lanes;

/** A {@link Filter} on the vector path. */
public final class VectorFilter implements Filter {
    private final SlabTransform transform;
    private final Layout layout;
    private final int inputs;
    private final int outputs;
    private final Hartley alongZ;

    /** The length of a column: one vector of ky at every kz. */
    private final int column;

    /** For each kx up to half the count and each entry, the columns. They hold the transforms' normalisation too. */
    private final float[] factors;

    /** By worker, the columns of kx and −kx for each input, and for one output. */
    private final float[][] held;

    public VectorFilter(SlabTransform transform, Design design) {
        this.transform = transform;
        layout = transform.layout;
        inputs = design.inputs();
        outputs = design.outputs();
        alongZ = new Hartley(layout.nz);
        factors = new float[Lanes.FIRST + Math.multiplyExact((layout.nx / 2 + 1) * inputs * outputs, transform.sheet)];
        column = Lanes.COUNT * layout.nz;
        held = new float[transform.team.size()][Lanes.FIRST + 2 * (inputs + 1) * column];
        transform.team.run(layout.nx / 2 + 1, (kx, worker) -> {
            double[][] table = design.tabulate(layout, kx);
            for (int entry = 0; entry < table.length; entry++) {
                unfold(table[entry], factorStart(kx, entry));
            }
        });
    }

    private int factorStart(int kx, int entry) {
        return Lanes.FIRST + (Math.min(kx, layout.nx - kx) * inputs * outputs + entry) * transform.sheet;
    }

    private void unfold(double[] table, int start) {
        double scale = 1 / (64.0 * (double) layout.grid.size());
        for (int j = 0; j < layout.ny; j++) {
            int to = start + j / Lanes.COUNT * column + j % Lanes.COUNT;
            int from = Math.min(j, layout.ny - j);
            for (int k = 0; k < layout.nz; k++) {
                factors[to + k * Lanes.COUNT] =
                        (float) (scale * table[Math.min(k, layout.nz - k) * (layout.ny / 2 + 1) + from]);
            }
        }
    }

    @Override
    public Volume apply(Volume input) {
        float[] source = input.in(Precision.SINGLE).singles;
        float[] waves = transform.newWaves(Math.max(inputs, outputs));
        int slabs = layout.nz / 2;
        transform.team.run(
                inputs * slabs,
                (task, worker) -> transform.forward(
                        source, layout.index(0, 0, 0, 2 * task), waves, task / slabs, task % slabs * 2, worker));
        mix(waves);
        Volume output = new Volume(layout, outputs, Precision.SINGLE);
        transform.team.run(
                outputs * slabs,
                (task, worker) -> transform.backward(
                        waves,
                        task / slabs,
                        task % slabs * 2,
                        output.singles,
                        layout.index(0, 0, 0, 2 * task),
                        worker));
        return output;
    }

    /** All that lies between the slabs' two transforms: there along z, the product, and back. */
    public void mix(float[] waves) {
        transform.team.run(
                layout.nx / 2, (kx, worker) -> mix(waves, kx, kx == 0 ? layout.nx / 2 : layout.nx - kx, worker));
    }

    private void mix(float[] waves, int kx, int partner, int worker) {
        float[] own = held[worker];
        Hartley.Lines inWaves = new Hartley.Lines((partner - kx) * transform.sheet, transform.row);
        Hartley.Lines inHeld = new Hartley.Lines(column, Lanes.COUNT);
        int sum = Lanes.FIRST + 2 * inputs * column;
        for (int j = 0; j < transform.row; j += Lanes.COUNT) {
            for (int input = 0; input < inputs; input++) {
                alongZ.transform(
                        waves,
                        transform.sheetStart(input, kx) + j,
                        inWaves,
                        own,
                        Lanes.FIRST + 2 * input * column,
                        inHeld,
                        transform.work[worker]);
            }
            for (int output = 0; output < outputs; output++) {
                Arrays.fill(own, sum, sum + 2 * column, 0);
                for (int term = 0; term < 2 * inputs; term++) {
                    SlabKernels.addProduct(
                            1,
                            factors,
                            factorStart(term % 2 == 0 ? kx : partner, output * inputs + term / 2) + j * layout.nz,
                            own,
                            Lanes.FIRST + term * column,
                            own,
                            sum + term % 2 * column,
                            column);
                }
                alongZ.transform(
                        own, sum, inHeld, waves, transform.sheetStart(output, kx) + j, inWaves, transform.work[worker]);
            }
        }
    }
}
