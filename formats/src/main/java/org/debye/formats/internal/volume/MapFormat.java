package org.debye.formats.internal.volume;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.debye.core.Coordinates;
import org.debye.core.GridMap;
import org.debye.core.InputException;
import org.debye.core.Topology;
import org.debye.formats.internal.io.AtomicFile;

/** The layouts of a map that a file's ending chooses. A further {@code .gz} compresses any of them. */
public enum MapFormat {
    DX,
    CUBE,
    MRC;

    public static MapFormat of(Path path) {
        String name = path.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
        return switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "dx" -> DX;
            case "cube", "cub" -> CUBE;
            case "mrc", "ccp4", "map" -> MRC;
            default ->
                throw new InputException(
                        "the name of the map " + path + " must end in .dx, .dx.gz, .cube, .mrc or .ccp4");
        };
    }

    /** The bytes of the file at {@code path}. A cube file also lists the atoms. */
    public static AtomicFile.ByteContent content(
            Path path, GridMap map, String title, Topology atoms, Coordinates positions) {
        MapFormat format = of(path);
        boolean compressed = path.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
        return file -> {
            OutputStream out = compressed ? new FastGzip(file) : file;
            switch (format) {
                case DX -> TextMaps.dx(out, map, title);
                case CUBE -> TextMaps.cube(out, map, title, atoms, positions);
                case MRC -> BinaryMaps.mrc(out, map, title);
            }
            if (out instanceof GZIPOutputStream gzip) {
                gzip.finish();
            }
        };
    }

    /** Digits hardly compress better for more effort. */
    private static final class FastGzip extends GZIPOutputStream {
        FastGzip(OutputStream out) throws IOException {
            super(out, 1 << 16);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
