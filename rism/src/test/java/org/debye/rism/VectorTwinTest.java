package org.debye.rism;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.debye.core.Grid;
import org.debye.core.Precision;
import org.debye.core.internal.threads.Team;
import org.debye.rism.internal.grid.Layout;
import org.debye.rism.internal.grid.Volume;
import org.debye.rism.solvent.Closure;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VectorTwinTest {
    /** The counts have every radix, and rows that are not whole vectors. */
    @ParameterizedTest
    @CsvSource({"16,16,16", "20,42,18", "50,12,22", "4,6,2"})
    void filtersAgree(int nx, int ny, int nz) {
        Layout layout = new Layout(new Grid(new double[3], new double[] {0.5, 0.6, 0.7}, new int[] {nx, ny, nz}));
        Volume input = new Volume(layout, 2, Precision.DOUBLE);
        Random random = new Random(1);
        for (int line = 0; line < 2 * ny * nz; line++) {
            for (int i = 0; i < nx; i++) {
                input.set(layout.index(0, i, line, 0), random.nextGaussian());
            }
        }
        Filters filters = new Filters(new RismSettings(Examples.WATER), layout, new Team(2));
        assertArrayEquals(
                filters.apply(Filters.Kind.RESPONSE, input).doubles,
                filters.apply(Filters.Kind.RESPONSE, input.in(Precision.SINGLE)).in(Precision.DOUBLE).doubles,
                1e-5);
    }

    @ParameterizedTest
    @CsvSource({"kh,false,5", "pse3,true,99", "hnc,false,99"})
    void solutionsAgree(String closure, boolean salt, double cutoff) {
        Rism model = Rism.in(salt ? Examples.BRINE : Examples.WATER)
                .withBox(Box.around(4, 0.6))
                .withCutoff(cutoff)
                .withEntropy(!salt)
                .withClosures(List.of(Closure.parse(closure, 1)), List.of(2e-6));
        RismSolution plain = model.solver(Examples.ALANINE, Precision.DOUBLE, 2).solve(Examples.POSITIONS);
        RismSolution vector = Examples.solve(model, Examples.ALANINE, Examples.POSITIONS);
        for (Thermodynamics.Share share : Thermodynamics.Share.values()) {
            if (!salt || share != Thermodynamics.Share.ENERGY) {
                assertEquals(
                        plain.thermodynamics().total(share),
                        vector.thermodynamics().total(share),
                        2e-3,
                        share.name());
            }
        }
        assertArrayEquals(plain.forces().array(), vector.forces().array(), 2e-3);
    }
}
