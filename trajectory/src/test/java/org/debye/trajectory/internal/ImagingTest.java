package org.debye.trajectory.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.debye.core.Cell;
import org.debye.core.Coordinates;
import org.debye.core.Topology;
import org.debye.formats.Topologies;
import org.debye.formats.Trajectories;
import org.junit.jupiter.api.Test;

class ImagingTest {
    private static final Path EXAMPLE = Path.of(System.getProperty("debye.root"), "data", "mdm2-p53");
    private static final Topology COMPLEX = Topologies.read(EXAMPLE.resolve("complex.prmtop"));
    private static final Coordinates WHOLE = Trajectories.firstFrame(EXAMPLE.resolve("complex.rst7"), COMPLEX);
    private static final List<Cell> CELLS = List.of(
            new Cell(55, 60, 58, 90, 90, 90),
            new Cell(62, 62, 62, 109.4712206, 109.4712206, 109.4712206),
            new Cell(62, 62, 62, 60, 60, 90));

    @Property(seed = "9", tries = 30)
    void undoesAnyLatticeTranslations(
            @ForAll long seed, @ForAll @IntRange(min = 0, max = 2) int shape, @ForAll boolean byAtom) {
        Random random = new Random(seed);
        Coordinates scattered = WHOLE.copy();
        int[] steps = new int[3];
        for (int atom = 0; atom < 1670; atom++) {
            if (byAtom || atom == COMPLEX.residueStart(85)) {
                steps = new int[] {random.nextInt(3) + 1, random.nextInt(7) - 3, random.nextInt(7) - 3};
            }
            for (int k = 0; k < 9; k++) {
                scattered.array()[3 * atom + k % 3] +=
                        steps[k / 3] * CELLS.get(shape).vectors()[k / 3][k % 3];
            }
        }
        assertTrue(new Imaging(COMPLEX).makeWhole(scattered, CELLS.get(shape)));
        for (int atom = 0; atom < 1670; atom++) {
            assertEquals(WHOLE.distanceSquared(0, atom), scattered.distanceSquared(0, atom), 1e-8);
        }
    }

    @Test
    void leavesAWholeSoluteAloneWhateverItsCell() {
        Coordinates positions = WHOLE.copy();
        assertFalse(new Imaging(COMPLEX).makeWhole(positions, new Cell(9, 9, 9, 90, 90, 90)));
        assertArrayEquals(WHOLE.array(), positions.array());
    }
}
