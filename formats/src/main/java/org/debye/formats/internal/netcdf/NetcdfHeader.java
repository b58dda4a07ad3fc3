package org.debye.formats.internal.netcdf;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.debye.core.InputException;
import org.debye.formats.internal.io.ByteSource;
import org.jspecify.annotations.Nullable;

/**
 * The table of contents of a NetCDF file.
 *
 * @param records how many records the header claims; −1 if it leaves that to the file's length
 * @param attributes the global attributes: strings, or the first value of a number as a Double
 */
public record NetcdfHeader(int records, Map<String, Object> attributes, List<Variable> variables) {
    static final int DIMENSIONS = 10;
    static final int VARIABLES = 11;
    static final int ATTRIBUTES = 12;
    public static final int CHAR = 2;
    public static final int FLOAT = 5;
    public static final int DOUBLE = 6;
    private static final int LONGEST_LIST = 1 << 16;
    private static final int LONGEST_VALUE = 1 << 24;

    /**
     * One variable.
     *
     * @param shape its lengths, without the record dimension
     * @param size its bytes, padded; in each record if {@code perRecord}
     */
    public record Variable(
            String name,
            int type,
            boolean perRecord,
            List<Integer> shape,
            Map<String, Object> attributes,
            long size,
            long offset) {

        /** Its values as reals times their scale factor, from where the source stands; null if the file ends first. */
        public double @Nullable [] read(ByteSource source, int count) {
            ByteBuffer bytes = source.take(Math.multiplyExact(count, bytesOf(type)), ByteOrder.BIG_ENDIAN);
            if (bytes == null) {
                return null;
            }
            double scale = attributes.get("scale_factor") instanceof Double factor ? factor : 1;
            double[] values = new double[count];
            for (int k = 0; k < count; k++) {
                values[k] = scale * (type == FLOAT ? bytes.getFloat(4 * k) : bytes.getDouble(8 * k));
            }
            return values;
        }
    }

    public Optional<Variable> variable(String name) {
        return variables.stream().filter(variable -> variable.name.equals(name)).findFirst();
    }

    public long recordSize() {
        return variables.stream()
                .filter(Variable::perRecord)
                .mapToLong(Variable::size)
                .sum();
    }

    public long firstRecord() {
        return variables.stream()
                .filter(Variable::perRecord)
                .mapToLong(Variable::offset)
                .min()
                .orElse(0);
    }

    static int bytesOf(int type) {
        return type <= CHAR ? 1 : type == 3 ? 2 : type == DOUBLE ? 8 : 4;
    }

    /** Reads from the start of the file. */
    public static NetcdfHeader read(ByteSource source) {
        return new Parser(source).header();
    }

    private record Parser(ByteSource source) {

        NetcdfHeader header() {
            int version = bytes(4).get(3);
            if (version != 1 && version != 2) {
                throw new InputException(source.path() + " is a NetCDF file of version " + version
                        + ", which Debye does not read; convert it with: nccopy -k 64-bit-offset");
            }
            int records = bytes(4).getInt();
            List<Integer> dimensions = new ArrayList<>();
            for (int k = list(DIMENSIONS); k > 0; k--) {
                name();
                dimensions.add(count(Integer.MAX_VALUE));
            }
            Map<String, Object> attributes = attributes();
            List<Variable> variables = new ArrayList<>();
            for (int k = list(VARIABLES); k > 0; k--) {
                variables.add(variable(dimensions, version));
            }
            return new NetcdfHeader(records, attributes, variables);
        }

        private Variable variable(List<Integer> dimensions, int version) {
            String name = name();
            List<Integer> shape = new ArrayList<>();
            for (int k = count(64); k > 0; k--) {
                shape.add(dimensions.get(count(dimensions.size() - 1)));
            }
            boolean perRecord = !shape.isEmpty() && shape.get(0) == 0;
            List<Integer> inner = shape.subList(perRecord ? 1 : 0, shape.size());
            Map<String, Object> attributes = attributes();
            int type = type();
            long size = Integer.toUnsignedLong(bytes(4).getInt());
            long offset = version == 1 ? bytes(4).getInt() : bytes(8).getLong();
            double needed = inner.stream().mapToDouble(length -> length).reduce(bytesOf(type), (a, b) -> a * b);
            if (offset < source.position() || offset > Long.MAX_VALUE / 4 || size < needed || size > needed + 3) {
                throw damaged();
            }
            return new Variable(name, type, perRecord, List.copyOf(inner), attributes, size, offset);
        }

        private Map<String, Object> attributes() {
            Map<String, Object> attributes = new HashMap<>();
            for (int k = list(ATTRIBUTES); k > 0; k--) {
                String name = name();
                int type = type();
                int length = count(LONGEST_VALUE / 8) * bytesOf(type);
                ByteBuffer value = bytes(length + (-length & 3));
                if (type == CHAR) {
                    attributes.put(
                            name,
                            StandardCharsets.UTF_8
                                    .decode(value.limit(length))
                                    .toString()
                                    .trim());
                } else if (type >= FLOAT && length > 0) {
                    attributes.put(name, type == FLOAT ? (double) value.getFloat() : value.getDouble());
                }
            }
            return attributes;
        }

        private int list(int tag) {
            int found = bytes(4).getInt();
            int count = count(LONGEST_LIST);
            if (found != tag && (found != 0 || count != 0)) {
                throw damaged();
            }
            return count;
        }

        private String name() {
            int length = count(1024);
            return StandardCharsets.UTF_8
                    .decode(bytes(length + (-length & 3)).limit(length))
                    .toString();
        }

        private int type() {
            int type = count(DOUBLE);
            if (type == 0) {
                throw damaged();
            }
            return type;
        }

        private int count(int most) {
            int count = bytes(4).getInt();
            if (count < 0 || count > most) {
                throw damaged();
            }
            return count;
        }

        private ByteBuffer bytes(int length) {
            ByteBuffer bytes = source.take(length, ByteOrder.BIG_ENDIAN);
            if (bytes == null) {
                throw new InputException(source.path() + " is cut short in its NetCDF header");
            }
            return bytes;
        }

        private InputException damaged() {
            return new InputException(source.path() + ": the NetCDF header is damaged near byte " + source.position());
        }
    }
}
