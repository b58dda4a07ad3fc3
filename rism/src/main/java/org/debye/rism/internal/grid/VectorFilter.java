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

    /** For each kx up to half the count, the sheet of each entry. They hold the transforms' normalisation too. */
    private final float[] factors;

    /** By worker, the sheets of kx and −kx for each input. */
    private final float[][] held;

    public VectorFilter(SlabTransform transform, Design design) {
        this.transform = transform;
        layout = transform.layout;
        inputs = design.inputs();
        outputs = design.outputs();
        alongZ = new Hartley(layout.nz);
        factors = new float[Lanes.FIRST + Math.multiplyExact((layout.nx / 2 + 1) * inputs * outputs, transform.sheet)];
        held = new float[transform.team.size()][Lanes.FIRST + 2 * (inputs + 1) * transform.sheet];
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
        for (int k = 0; k <= layout.nz / 2; k++) {
            int to = start + k * transform.row;
            for (int j = 0; j <= layout.ny / 2; j++) {
                factors[to + j] = (float) (scale * table[k * (layout.ny / 2 + 1) + j]);
                factors[to + (j == 0 ? 0 : layout.ny - j)] = factors[to + j];
            }
            System.arraycopy(factors, to, factors, start + (layout.nz - k) % layout.nz * transform.row, layout.ny);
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
        int sheet = transform.sheet;
        float[] own = held[worker];
        for (int input = 0; input < inputs; input++) {
            int to = Lanes.FIRST + 2 * input * sheet;
            System.arraycopy(waves, transform.sheetStart(input, kx), own, to, sheet);
            System.arraycopy(waves, transform.sheetStart(input, partner), own, to + sheet, sheet);
            alongZ(own, to, worker);
        }
        int sum = Lanes.FIRST + 2 * inputs * sheet;
        for (int output = 0; output < outputs; output++) {
            Arrays.fill(own, sum, sum + 2 * sheet, 0);
            for (int term = 0; term < 2 * inputs; term++) {
                SlabKernels.addProduct(
                        1,
                        factors,
                        factorStart(term % 2 == 0 ? kx : partner, output * inputs + term / 2),
                        own,
                        Lanes.FIRST + term * sheet,
                        own,
                        sum + term % 2 * sheet,
                        sheet);
            }
            alongZ(own, sum, worker);
            System.arraycopy(own, sum, waves, transform.sheetStart(output, kx), sheet);
            System.arraycopy(own, sum + sheet, waves, transform.sheetStart(output, partner), sheet);
        }
    }

    private void alongZ(float[] sheets, int start, int worker) {
        for (int j = start; j < start + transform.row; j += Lanes.COUNT) {
            alongZ.transform(sheets, j, sheets, j, transform.sheet, transform.row, transform.work[worker]);
        }
    }
}
