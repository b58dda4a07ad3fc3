package org.debye.cluster;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.debye.cli.internal.console.Console;
import org.debye.cli.internal.mmpbsa.FailedRowsException;
import org.debye.cli.internal.mmpbsa.MmpbsaCommand;
import org.debye.cli.internal.shards.Arguments;
import org.debye.cli.internal.shards.Shard;
import org.debye.core.InputException;
import org.debye.core.Precision;
import org.debye.trajectory.BadFrameException;
import scala.Tuple2;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/** One shard on an executor. It returns an error that no retry would mend, or else none and the shard's file, gzipped. */
final class ShardTask extends AbstractFunction1<Iterator<Integer>, Tuple2<String, byte[]>> implements Serializable {
    private static final long serialVersionUID = 1;

    private final TreeMap<String, List<String>> arguments;
    private final int count;
    private final String folder;
    private final Broadcast<SerializableConfiguration> hadoop;

    /** Plain paths start from the driver's {@code folder}. */
    ShardTask(Arguments arguments, int count, String folder, Broadcast<SerializableConfiguration> hadoop) {
        this.arguments = new TreeMap<>();
        arguments.byFlag().forEach((flag, values) -> this.arguments.put(flag, List.copyOf(values)));
        this.count = count;
        this.folder = folder;
        this.hadoop = hadoop;
    }

    @Override
    public Tuple2<String, byte[]> apply(Iterator<Integer> index) {
        try {
            Path scratch = Files.createTempDirectory("debye-");
            try {
                return new Tuple2<>("", run(new Shard(index.next(), count), scratch.resolve("part.json")));
            } catch (BadFrameException e) {
                return new Tuple2<>(
                        e.getMessage() + ". To leave such frames out, give " + Arguments.SKIPPING, new byte[0]);
            } catch (InputException | IllegalArgumentException e) {
                if (e.getCause() instanceof IOException cause && !(cause instanceof FileSystemException)) {
                    throw e; // The network may be back for the next attempt.
                }
                return new Tuple2<>(String.valueOf(e.getMessage()), new byte[0]);
            } finally {
                FinishedShards.removeFolder(scratch);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @SuppressWarnings("deprecation") // cpus() is what every release of Spark 4 has.
    private byte[] run(Shard shard, Path part) throws IOException {
        if (Precision.fastest() != Precision.SINGLE && !arguments.containsKey("--precision")) {
            throw new InputException(
                    "an executor's Java has no jdk.incubator.vector, or its processor no fused multiply-add; use a full runtime on a recent processor, or give --precision double");
        }
        Arguments own = new Arguments(arguments)
                .with("--shard", shard.toString())
                .with("--json", part.toString())
                .with("--threads", Integer.toString(TaskContext.get().cpus()))
                .with("--quiet");
        // The merge repeats the warnings, in the driver's log.
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        try {
            MmpbsaCommand.of(
                            own,
                            new HadoopFiles(hadoop.value().value(), folder)::getPath,
                            new Console(nowhere, nowhere))
                    .run();
        } catch (FailedRowsException listed) {
            // The file names them, and the other rows count.
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            Files.copy(part, out);
        }
        return packed.toByteArray();
    }
}
