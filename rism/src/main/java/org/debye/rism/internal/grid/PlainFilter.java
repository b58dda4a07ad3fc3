package org.debye.rism.internal.grid;

import java.util.Arrays;
import org.debye.core.Precision;
import org.debye.core.internal.threads.Team;
import org.jtransforms.dht.DoubleDHT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** A {@link Filter} in double precision, on JTransforms. */
public final class PlainFilter implements Filter {
    static {
        // Our own team shares out the lines.
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    private final Layout layout;
    private final Team team;
    private final Design design;
    private final double[][][] factors;
    private final DoubleDHT_1D[] transforms = new DoubleDHT_1D[3];

    public PlainFilter(Layout layout, Team team, Design design) {
        this.layout = layout;
        this.team = team;
        this.design = design;
        factors = new double[layout.nx / 2 + 1][][];
        team.run(factors.length, (i, worker) -> factors[i] = design.tabulate(layout, i));
        Arrays.setAll(transforms, axis -> new DoubleDHT_1D(layout.grid.count(axis)));
    }

    @Override
    public Volume apply(Volume input) {
        Volume waves = input.copy(Precision.DOUBLE);
        Volume output = new Volume(layout, design.outputs(), Precision.DOUBLE);
        transform(waves);
        team.run(layout.nz, (k, worker) -> {
            for (int entry = 0; entry < design.inputs() * design.outputs(); entry++) {
                multiply(k, entry, waves.doubles, output.doubles);
            }
        });
        transform(output);
        return output;
    }

    private void multiply(int k, int entry, double[] waves, double[] output) {
        double scale = 1.0 / (double) layout.grid.size();
        for (int j = 0; j < layout.ny; j++) {
            int folded = Math.min(k, layout.nz - k) * (layout.ny / 2 + 1) + Math.min(j, layout.ny - j);
            int from = layout.index(entry % design.inputs(), 0, j, k);
            int to = layout.index(entry / design.inputs(), 0, j, k);
            for (int i = 0; i < layout.nx; i++) {
                output[to + i] += scale * factors[Math.min(i, layout.nx - i)][entry][folded] * waves[from + i];
            }
        }
    }

    private void transform(Volume volume) {
        team.run(volume.layers * layout.nz, (plane, worker) -> {
            lines(0, volume.doubles, layout.index(0, 0, 0, plane), 1, layout.ny, layout.row);
            lines(1, volume.doubles, layout.index(0, 0, 0, plane), layout.row, layout.nx, 1);
        });
        team.run(
                volume.layers * layout.ny,
                (row, worker) -> lines(
                        2,
                        volume.doubles,
                        layout.index(row / layout.ny, 0, row % layout.ny, 0),
                        layout.plane,
                        layout.nx,
                        1));
    }

    private void lines(int axis, double[] values, int first, int stride, int count, int apart) {
        double[] line = new double[layout.grid.count(axis)];
        for (int from = first; from < first + count * apart; from += apart) {
            for (int at = 0; at < line.length; at++) {
                line[at] = values[from + at * stride];
            }
            transforms[axis].forward(line);
            for (int at = 0; at < line.length; at++) {
                values[from + at * stride] = line[at];
            }
        }
    }
}
