package org.debye.cluster;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;
import org.debye.cli.internal.console.Console;
import org.debye.cli.internal.mmpbsa.Campaign;
import org.debye.cli.internal.mmpbsa.FailedRowsException;
import org.debye.cli.internal.mmpbsa.Job;
import org.debye.cli.internal.mmpbsa.MmpbsaCommand;
import org.debye.cli.internal.shards.Arguments;
import org.debye.cli.internal.shards.Shard;
import org.debye.core.InputException;
import scala.Tuple2;
import scala.reflect.ClassTag$;
import scala.runtime.BoxedUnit;

/** Runs the shards of a job as Spark's tasks, and merges them. */
final class Driver {
    private static final String TASKS = "spark.debye.tasks";

    /** More even out slow executors, but each reads the topology anew. */
    private static final int TASKS_PER_CORE = 4;

    private final JavaSparkContext spark;
    private final Arguments arguments;
    private final Console console;
    private final String folder = Path.of("").toAbsolutePath().toString();

    Driver(JavaSparkContext spark, Arguments arguments, Console console) {
        this.spark = spark;
        this.arguments = arguments;
        this.console = console;
    }

    void run() {
        HadoopFiles files = new HadoopFiles(spark.hadoopConfiguration(), folder);
        // A batch that had failures has written results, which its next attempt replaces.
        boolean resume = arguments.has("--resume");
        Campaign campaign = MmpbsaCommand.of(
                        resume && arguments.has("--batch") ? arguments.with("-O") : arguments, files::getPath, console)
                .check(List.of());
        Job job = campaign.job();
        FinishedShards finished = new FinishedShards(job, resume);
        int count = finished.count().orElseGet(() -> tasks(campaign.complexes()));
        List<Integer> missing = finished.missing(count);
        if (missing.size() < count) {
            console.note("going on after " + (count - missing.size()) + " of " + count + " tasks");
        }
        try {
            evaluate(job.shared(), missing, count, finished);
        } catch (RuntimeException e) {
            finished.adviseResuming();
            throw e;
        }
        try {
            campaign.merge(finished.parts(count));
        } catch (FailedRowsException e) {
            finished.removeFailed(count);
            finished.adviseResuming();
            throw e;
        }
        finished.remove();
    }

    private int tasks(int complexes) {
        int cores = Math.max(spark.defaultParallelism(), spark.getConf().getInt("spark.cores.max", 1));
        int tasks = spark.getConf()
                .getInt(
                        TASKS,
                        Math.max(
                                complexes,
                                TASKS_PER_CORE * cores / spark.getConf().getInt("spark.task.cpus", 1)));
        if (tasks < 1 || tasks > Shard.MOST) {
            throw new InputException(TASKS + " must be from 1 to " + Shard.MOST + ", not " + tasks);
        }
        return tasks;
    }

    private void evaluate(Arguments shared, List<Integer> shards, int count, FinishedShards finished) {
        if (shards.isEmpty()) {
            return;
        }
        ShardTask task = new ShardTask(
                shared, count, folder, spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration())));
        AtomicInteger done = new AtomicInteger(count - shards.size());
        console.count("tasks", 0);
        try {
            spark.sc()
                    .runJob(
                            spark.parallelize(shards, shards.size()).rdd(),
                            task,
                            (Object place, Tuple2<String, byte[]> outcome) -> {
                                if (!outcome._1().isEmpty()) {
                                    throw new InputException(outcome._1());
                                }
                                finished.add(new Shard(shards.get((Integer) place), count), outcome._2());
                                console.progress(done.incrementAndGet(), count);
                                return BoxedUnit.UNIT;
                            },
                            ClassTag$.MODULE$.<Tuple2<String, byte[]>>apply(Tuple2.class));
        } catch (Exception e) { // Scala throws checked exceptions without declaring them.
            if (e.getCause() instanceof InputException || e.getCause() instanceof UncheckedIOException) {
                throw (RuntimeException) e.getCause();
            }
            throw new InputException(
                    "Spark gave the job up: "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
                    e);
        }
    }
}
