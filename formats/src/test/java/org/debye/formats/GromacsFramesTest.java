package org.debye.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.debye.core.Cell;
import org.debye.core.Frame;
import org.debye.core.FrameReader;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.Snapshot;
import org.debye.core.Topology;
import org.debye.core.internal.terms.Interactions;
import org.debye.formats.internal.gromacs.XtcWriter;
import org.debye.formats.internal.io.FrameWriter;
import org.junit.jupiter.api.Test;

class GromacsFramesTest {
    private static Topology atoms(int count) {
        return new Topology(
                "topology",
                Collections.nCopies(count, Samples.ALANINE.atom(0)),
                Samples.ALANINE.residues().subList(0, 1),
                "",
                null,
                Interactions.none(count));
    }

    private static List<Frame> frames(byte[] content, int atoms, List<String> warnings) throws IOException {
        Listener listener = new Listener() {
            @Override
            public void warning(String message) {
                warnings.add(message);
            }
        };
        return Samples.reading(content, path -> {
            try (FrameReader reader = Trajectories.open(path).read(atoms(atoms), listener)) {
                return Stream.generate(reader::next).takeWhile(Objects::nonNull).toList();
            }
        });
    }

    /** GROMACS 2022.5 wrote both, from the end of a peptide and the first waters in a dodecahedron. */
    @Test
    void packedFramesMatchTheirUnpackedTwins() throws IOException {
        List<Frame> packed = frames(Samples.bytes("gromacs.xtc"), 91, new ArrayList<>());
        List<Frame> exact = frames(Samples.bytes("gromacs.trr"), 91, new ArrayList<>());
        assertEquals(2, packed.size());
        assertArrayEquals(
                exact.get(1).positions().array(), packed.get(1).positions().array(), 0.00501);
        assertEquals(60, packed.get(1).cell().alpha(), 1e-3);
        assertArrayEquals(exact.get(1).cell().vectors()[2], packed.get(1).cell().vectors()[2], 1e-4);
    }

    /** The sizes reach unpacked frames, triples of over 64 bits, and ranges too wide to pack. */
    @Property(seed = "1", tries = 150)
    void writtenFramesReadBack(@ForAll @IntRange(min = 1, max = 40) int count, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        double size = Math.pow(10, 5.5 * random.nextDouble());
        double[] xyz = random.doubles(3L * count, -size, size).toArray();
        Path file = Files.createTempFile("written", ".xtc");
        try (FrameWriter writer = new XtcWriter(file)) {
            writer.write(0, List.of(new double[xyz.length]), null);
            writer.write(1, List.of(xyz), new Cell(30, 40, 50, 70, 80, 100));
            writer.commit();
        }
        List<Frame> read = frames(Files.readAllBytes(file), count, new ArrayList<>());
        Files.delete(file);
        assertNull(read.get(0).cell());
        assertEquals(100, read.get(1).cell().gamma(), 1e-4);
        assertArrayEquals(xyz, read.get(1).positions().array(), count > 9 ? 0.005001 : 1e-7 * size);
    }

    @Property(seed = "1", tries = 120)
    void cutFileLosesOnlyItsLastFrame(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String name = List.of("gromacs.xtc", "gromacs.trr", "forms.gro").get(random.nextInt(3));
        byte[] whole = name.endsWith("gro")
                ? Samples.text(name).repeat(2).getBytes(StandardCharsets.UTF_8)
                : Samples.bytes(name);
        List<String> warnings = new ArrayList<>();
        assertEquals(
                1,
                frames(
                                Arrays.copyOf(whole, whole.length - 2 - random.nextInt(whole.length / 2 - 20)),
                                name.endsWith("gro") ? 14 : 91,
                                warnings)
                        .size());
        assertTrue(warnings.get(0).contains("cut short in frame 2"));
    }

    @Property(seed = "1", tries = 500)
    void corruptedCountsGiveFramesOrAnError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] bytes = Samples.bytes(random.nextBoolean() ? "gromacs.xtc" : "gromacs.trr");
        ByteBuffer.wrap(bytes)
                .putInt(
                        4 * random.nextInt(random.nextBoolean() ? 24 : bytes.length / 4),
                        random.nextInt() >> random.nextInt(32));
        try {
            assertTrue(frames(bytes, 91, new ArrayList<>()).size() <= 2);
        } catch (InputException e) {
            assertTrue(e.getMessage().contains("sample"), e.getMessage());
        }
    }

    @Test
    void groColumnsMayBeWideAndTouch() throws IOException {
        Snapshot read = Samples.reading(
                "t= 3.5\n1\n    136X     CA    1-100.12345-200.00000   3.00000  0.100000 -0.200000  0.300000\n 0 0 0\n",
                path -> Trajectories.snapshot(path, atoms(1)));
        assertArrayEquals(new double[] {-1001.2345, -2000, 30}, read.positions().array(), 1e-9);
        assertArrayEquals(new double[] {1, -2, 3}, read.velocities(), 1e-9);
        assertEquals(3.5, read.time());
    }
}
