package org.debye.colvars.ams;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.debye.core.InputException;
import org.debye.formats.internal.io.AtomicFile;
import org.debye.formats.internal.io.FileErrors;

/** A {@link Population} on the disk: a heading, the settings, big-endian numbers, and a CRC-32 of all before it. */
final class Checkpoint {
    private static final String HEADING = "debye-ams 1";

    private final Path path;
    private final String settings;
    private final Duration interval;
    private long written = System.nanoTime();

    Checkpoint(Path path, String settings, Duration interval) {
        this.interval = interval;
        this.path = path;
        this.settings = settings;
    }

    void writeIfDue(Population population) {
        if (System.nanoTime() - written >= interval.toNanos()) {
            write(population);
        }
    }

    void write(Population population) {
        try (AtomicFile file = new AtomicFile(path)) {
            file.appendBytes(bytes -> {
                CheckedOutputStream checked = new CheckedOutputStream(bytes, new CRC32());
                DataOutputStream out = new DataOutputStream(checked);
                out.writeUTF(HEADING);
                out.writeUTF(settings);
                out.writeDouble(population.weight);
                longs(
                        out,
                        population.rounds,
                        population.branchings,
                        population.cost,
                        population.loops.size(),
                        population.replicas.size());
                for (Map.Entry<Integer, Loops> chain : population.loops.entrySet()) {
                    Loops loops = chain.getValue();
                    longs(out, chain.getKey(), loops.entries().size());
                    for (double[] state : loops.entries()) {
                        doubles(out, state);
                    }
                    longs(out, loops.outLooks(), loops.outCount(), loops.backLooks(), loops.backCount(), loops.cost());
                }
                for (Replica replica : population.replicas) {
                    write(out, replica);
                }
                out.writeLong(checked.getChecksum().getValue());
            });
            file.commit();
        }
        written = System.nanoTime();
    }

    private static void write(DataOutputStream out, Replica replica) throws IOException {
        longs(out, replica.origin(), replica.legs().size());
        for (Replica.Leg leg : replica.legs()) {
            longs(out, leg.from(), leg.seed());
        }
        longs(out, replica.records().size());
        for (Replica.Mark mark : replica.records()) {
            out.writeDouble(mark.level());
            longs(out, mark.time());
            doubles(out, mark.state());
        }
        longs(out, replica.end());
    }

    private static void longs(DataOutputStream out, long... values) throws IOException {
        for (long value : values) {
            out.writeLong(value);
        }
    }

    private static void doubles(DataOutputStream out, double[] values) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
        bytes.asDoubleBuffer().put(values);
        longs(out, values.length);
        out.write(bytes.array());
    }

    /** Refuses a file that is damaged or from another run, before any of its counts is trusted. */
    void verify() {
        if (!Files.exists(path)) {
            return;
        }
        try (CheckedInputStream checked =
                        new CheckedInputStream(new BufferedInputStream(Files.newInputStream(path)), new CRC32());
                DataInputStream in = new DataInputStream(checked)) {
            in.skipNBytes(Math.max(0, Files.size(path) - Long.BYTES));
            if (checked.getChecksum().getValue() != in.readLong()) {
                throw damaged();
            }
            try (DataInputStream head = open()) {
                if (!head.readUTF().equals(HEADING)) {
                    throw new InputException(path + " is a checkpoint of a later version of Debye");
                }
                if (!head.readUTF().equals(settings)) {
                    throw new InputException(path
                            + " is from a run with other inputs or settings; give those of that run, or start afresh");
                }
            }
        } catch (EOFException e) {
            throw damaged();
        } catch (IOException e) {
            throw FileErrors.reading(path, e);
        }
    }

    private InputException damaged() {
        return new InputException(path + " is damaged; delete it, and that repeat will be run again");
    }

    private DataInputStream open() throws IOException {
        return new DataInputStream(new BufferedInputStream(Files.newInputStream(path)));
    }

    Optional<Population> read() {
        if (!Files.exists(path)) {
            return Optional.empty();
        }
        try (DataInputStream in = open()) {
            in.readUTF();
            in.readUTF();
            Population population = new Population();
            population.weight = in.readDouble();
            population.rounds = in.readLong();
            population.branchings = in.readLong();
            population.cost = in.readLong();
            long chains = in.readLong();
            long replicas = in.readLong();
            for (long k = 0; k < chains; k++) {
                population.loops.put(
                        (int) in.readLong(),
                        new Loops(
                                list(in, () -> doubles(in)),
                                in.readLong(),
                                in.readLong(),
                                in.readLong(),
                                in.readLong(),
                                in.readLong()));
            }
            for (long k = 0; k < replicas; k++) {
                population.replicas.add(new Replica(
                        (int) in.readLong(),
                        list(in, () -> new Replica.Leg(in.readLong(), in.readLong())),
                        list(in, () -> new Replica.Mark(in.readDouble(), in.readLong(), doubles(in))),
                        in.readLong()));
            }
            return Optional.of(population);
        } catch (IOException e) {
            throw FileErrors.reading(path, e);
        }
    }

    private interface Item<T> {
        T read() throws IOException;
    }

    private static <T> List<T> list(DataInputStream in, Item<T> item) throws IOException {
        List<T> items = new ArrayList<>();
        for (long left = in.readLong(); left > 0; left--) {
            items.add(item.read());
        }
        return items;
    }

    private static double[] doubles(DataInputStream in) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(in.readNBytes(Double.BYTES * (int) in.readLong()));
        double[] values = new double[bytes.remaining() / Double.BYTES];
        bytes.asDoubleBuffer().get(values);
        return values;
    }
}
