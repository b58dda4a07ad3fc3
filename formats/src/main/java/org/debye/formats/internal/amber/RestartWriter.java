package org.debye.formats.internal.amber;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.debye.core.Snapshot;
import org.debye.core.Units;
import org.debye.core.internal.text.Numbers;
import org.debye.formats.internal.io.AtomicFile;
import org.debye.formats.internal.io.FrameWriter.Quantity;

/** Writes Amber restarts without a box. The file is replaced in one stroke. */
public final class RestartWriter {
    private RestartWriter() {}

    public static void write(Path path, Snapshot snapshot, boolean netcdf, String version) {
        byte[] bytes = netcdf
                ? netcdf(snapshot, version)
                : text(path, snapshot, version).getBytes(StandardCharsets.US_ASCII);
        try (AtomicFile file = new AtomicFile(path)) {
            file.append(bytes, bytes.length);
            file.commit();
        }
    }

    private static byte[] netcdf(Snapshot snapshot, String version) {
        double[] xyz = snapshot.positions().array();
        byte[] header = AmberNetcdf.header(
                xyz.length / 3,
                snapshot.hasVelocities()
                        ? List.of(Quantity.POSITIONS, Quantity.VELOCITIES)
                        : List.of(Quantity.POSITIONS),
                version,
                false,
                false);
        ByteBuffer data = ByteBuffer.allocate(header.length + 8 * (1 + xyz.length + snapshot.velocities().length));
        data.put(header).putDouble(snapshot.time());
        Arrays.stream(xyz).forEach(data::putDouble);
        Arrays.stream(snapshot.velocities()).forEach(value -> data.putDouble(value / Units.AMBER_VELOCITY));
        return data.array();
    }

    private static String text(Path path, Snapshot snapshot, String version) {
        return Numbers.format(
                        "Written by Debye %s\n%5d",
                        version, snapshot.positions().atomCount())
                + (snapshot.hasVelocities() ? Numbers.format("%15.7E\n", snapshot.time()) : "\n")
                + MdcrdWriter.columns(path, snapshot.positions().array(), 1, 6, 12, 7)
                + MdcrdWriter.columns(path, snapshot.velocities(), Units.AMBER_VELOCITY, 6, 12, 7);
    }
}
