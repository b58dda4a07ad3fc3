package org.debye.formats.internal.netcdf;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Builds the header of a 64-bit-offset NetCDF file. The data follow in the order of the variables, records last. */
public final class NetcdfLayout {
    /** Where the number of records stands in the file. */
    public static final int RECORD_COUNT_POSITION = 4;

    private record Entry(String name, int type, List<String> dimensions, Map<String, Object> attributes) {}

    private final Map<String, Integer> dimensions = new LinkedHashMap<>();
    private final Map<String, Object> attributes = new LinkedHashMap<>();
    private final List<Entry> variables = new ArrayList<>();

    /** A length of 0 makes it the record dimension. */
    public NetcdfLayout dimension(String name, int length) {
        dimensions.put(name, length);
        return this;
    }

    public NetcdfLayout attribute(String name, String value) {
        attributes.put(name, value);
        return this;
    }

    /** Fixed variables must come before those in records. {@code units} may be empty; readers multiply by {@code scale}. */
    public NetcdfLayout variable(String name, int type, String units, List<String> over, double scale) {
        Map<String, Object> own = new LinkedHashMap<>(units.isEmpty() ? Map.of() : Map.of("units", units));
        if (scale != 1) {
            own.put("scale_factor", scale);
        }
        variables.add(new Entry(name, type, over, own));
        return this;
    }

    public byte[] header() {
        return header(header(0).length);
    }

    private byte[] header(long firstOffset) {
        ByteBuffer out = ByteBuffer.allocate(1 << 14);
        out.put(new byte[] {'C', 'D', 'F', 2})
                .putInt(0)
                .putInt(NetcdfHeader.DIMENSIONS)
                .putInt(dimensions.size());
        dimensions.forEach((name, length) -> text(out, name).putInt(length));
        attributes(out, attributes);
        out.putInt(NetcdfHeader.VARIABLES).putInt(variables.size());
        List<String> names = List.copyOf(dimensions.keySet());
        long offset = firstOffset;
        for (Entry variable : variables) {
            text(out, variable.name).putInt(variable.dimensions.size());
            int size = NetcdfHeader.bytesOf(variable.type);
            for (String dimension : variable.dimensions) {
                out.putInt(names.indexOf(dimension));
                size *= Math.max(1, Objects.requireNonNull(dimensions.get(dimension)));
            }
            size += -size & 3;
            attributes(out, variable.attributes);
            out.putInt(variable.type).putInt(size).putLong(offset);
            offset += size;
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    private static void attributes(ByteBuffer out, Map<String, Object> attributes) {
        out.putInt(attributes.isEmpty() ? 0 : NetcdfHeader.ATTRIBUTES).putInt(attributes.size());
        attributes.forEach((name, value) -> {
            if (value instanceof Double number) {
                text(out, name).putInt(NetcdfHeader.DOUBLE).putInt(1).putDouble(number);
            } else {
                text(text(out, name).putInt(NetcdfHeader.CHAR), value.toString());
            }
        });
    }

    private static ByteBuffer text(ByteBuffer out, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return out.putInt(bytes.length).put(bytes).put(new byte[-bytes.length & 3]);
    }
}
