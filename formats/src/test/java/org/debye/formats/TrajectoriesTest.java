package org.debye.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.debye.core.Cell;
import org.debye.core.Coordinates;
import org.debye.core.Frame;
import org.debye.core.FrameReader;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.Snapshot;
import org.debye.core.Topology;
import org.debye.core.internal.text.Numbers;
import org.debye.formats.internal.amber.NetcdfWriter;
import org.debye.formats.internal.amber.RestartWriter;
import org.debye.formats.internal.io.FrameWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrajectoriesTest {
    private static final int FRAMES = 3;

    enum Kind {
        NETCDF,
        MDCRD,
        MDCRD_WITH_BOX,
        DCD,
        BIG_ENDIAN_DCD_WITH_BOX,
        PDB_WITH_BOX
    }

    private final List<String> warnings = new ArrayList<>();

    /** Neighbouring fields touch in the text formats. */
    private static double value(int frame, int k) {
        return -100.125 - k - 100 * frame;
    }

    private static byte[] file(Kind kind) throws IOException {
        if (kind == Kind.NETCDF) {
            Path path = Files.createTempFile("written", ".nc");
            try (FrameWriter writer =
                    new NetcdfWriter(path, 22, List.of(FrameWriter.Quantity.POSITIONS), false, "test")) {
                IntStream.range(0, FRAMES)
                        .forEach(frame -> writer.write(
                                frame,
                                List.of(IntStream.range(0, 66)
                                        .mapToDouble(k -> value(frame, k))
                                        .toArray())));
                writer.commit();
                return Files.readAllBytes(path);
            } finally {
                Files.delete(path);
            }
        }
        return kind.name().contains("DCD") ? dcd(kind != Kind.DCD) : text(kind).getBytes(StandardCharsets.UTF_8);
    }

    private static String text(Kind kind) {
        StringBuilder text = new StringBuilder(
                kind == Kind.PDB_WITH_BOX ? "CRYST1   30.000   40.000   50.000  90.00  90.00  90.00 P 1\n" : "title\n");
        for (int frame = 0; frame < FRAMES; frame++) {
            for (int k = 0; k < 66; k++) {
                String number = Numbers.fixed(value(frame, k), 8, 3);
                text.append(
                        kind == Kind.PDB_WITH_BOX
                                ? (k % 3 == 0 ? "ATOM      1  CA  ALA A   1    " : "")
                                        + number
                                        + (k % 3 == 2 ? "  1.00  0.00\n" : "")
                                : number + (k % 10 == 9 || k == 65 ? "\n" : ""));
            }
            text.append(
                    kind == Kind.PDB_WITH_BOX
                            ? "ENDMDL\n"
                            : kind == Kind.MDCRD_WITH_BOX ? "  30.000  40.000  50.000\n" : "");
        }
        return text.toString();
    }

    private static byte[] dcd(boolean boxed) {
        ByteBuffer out = ByteBuffer.allocate(2000).order(boxed ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        out.putInt(84).put("CORD".getBytes(StandardCharsets.UTF_8));
        IntStream.range(0, 20).forEach(h -> out.putInt(h == 19 ? 24 : h == 10 && boxed ? 1 : 0));
        out.putInt(84).putInt(4).putInt(0).putInt(4).putInt(4).putInt(22).putInt(4);
        for (int frame = 0; frame < FRAMES; frame++) {
            if (boxed) {
                out.putInt(48)
                        .putDouble(30)
                        .putDouble(0)
                        .putDouble(40)
                        .putDouble(0)
                        .putDouble(0)
                        .putDouble(50)
                        .putInt(48);
            }
            for (int axis = 0; axis < 3; axis++) {
                out.putInt(88);
                for (int atom = 0; atom < 22; atom++) {
                    out.putFloat((float) value(frame, 3 * atom + axis));
                }
                out.putInt(88);
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    private List<Frame> read(byte[] content, Topology topology) throws IOException {
        Listener listener = new Listener() {
            @Override
            public void warning(String message) {
                warnings.add(message);
            }
        };
        return Samples.reading(content, path -> {
            List<Frame> frames = new ArrayList<>();
            try (FrameReader reader = Trajectories.open(path).read(topology, listener)) {
                for (Frame frame = reader.next(); frame != null; frame = reader.next()) {
                    frames.add(frame);
                }
            }
            return frames;
        });
    }

    private static void assertRight(List<Frame> frames) {
        for (int frame = 0; frame < frames.size(); frame++) {
            for (int k = 0; k < 66; k++) {
                assertEquals(value(frame, k), frames.get(frame).positions().array()[k]);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void readsPlainAndGzipped(Kind kind) throws IOException {
        for (byte[] content : List.of(file(kind), Samples.gzip(file(kind)))) {
            List<Frame> frames = read(content, Samples.ALANINE);
            assertEquals(FRAMES, frames.size());
            assertRight(frames);
            assertEquals(
                    kind.name().contains("BOX") ? new Cell(30, 40, 50, 90, 90, 90) : null,
                    frames.get(2).cell());
        }
        assertEquals(List.of(), warnings);
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void dropsALastFrameThatIsCutShort(Kind kind) throws IOException {
        assertEquals(
                FRAMES - 1,
                read(Arrays.copyOf(file(kind), file(kind).length - 43), Samples.ALANINE)
                        .size());
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).contains("frame 3"));
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void refusesAnotherSystem(Kind kind) {
        Topology smaller = Samples.ALANINE.subset(IntStream.range(0, 17).toArray());
        assertTrue(assertThrows(InputException.class, () -> read(file(kind), smaller))
                .getMessage()
                .contains("17"));
    }

    @Property(seed = "6", tries = 400)
    void aCutAnywhereNeverGivesAWrongNumber(@ForAll Kind kind, @ForAll long seed, @ForAll boolean packed)
            throws IOException {
        byte[] whole = packed ? Samples.gzip(file(kind)) : file(kind);
        try {
            assertRight(read(Arrays.copyOf(whole, new Random(seed).nextInt(whole.length)), Samples.ALANINE));
        } catch (InputException refused) {
            assertTrue(refused.getMessage().contains("sample"));
        }
    }

    @Property(seed = "7", tries = 600)
    void damageIsRefusedOrLeavesFewFrames(@ForAll Kind kind, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] bytes = file(kind);
        bytes[random.nextInt(500)] = (byte) random.nextInt();
        try {
            assertTrue(read(bytes, Samples.ALANINE).size() <= FRAMES);
        } catch (InputException refused) {
            assertTrue(refused.getMessage().contains("sample"));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void restartsRoundTrip(boolean netcdf, @TempDir Path folder) {
        Coordinates positions =
                Trajectories.firstFrame(Samples.DATA.resolve("alanine-dipeptide/ala.rst7"), Samples.ALANINE);
        double[] velocities = IntStream.range(0, 66).mapToDouble(k -> k - 30.5).toArray();
        RestartWriter.write(folder.resolve("restrt"), new Snapshot(positions, velocities, 12.5), netcdf, "test");
        Snapshot read = Trajectories.snapshot(folder.resolve("restrt"), Samples.ALANINE);
        assertArrayEquals(positions.array(), read.positions().array());
        assertArrayEquals(velocities, read.velocities(), netcdf ? 1e-13 : 2e-6);
        assertEquals(12.5, read.time());
        RestartWriter.write(folder.resolve("restrt"), Snapshot.of(positions), netcdf, "test");
        assertFalse(
                Trajectories.snapshot(folder.resolve("restrt"), Samples.ALANINE).hasVelocities());
    }

    @Test
    void restartsBoxFollowsItsVelocities() throws IOException {
        String block = "   1.0000000   2.0000000   3.0000000   4.0000000   5.0000000   6.0000000\n".repeat(11);
        String restart = "\n   22  0.1E+01\n" + block + block
                + "  30.0000000  30.0000000  30.0000000  60.0000000  60.0000000  90.0000000\n";
        assertEquals(
                new Cell(30, 30, 30, 60, 60, 90),
                read(restart.getBytes(StandardCharsets.UTF_8), Samples.ALANINE)
                        .get(0)
                        .cell());
    }
}
