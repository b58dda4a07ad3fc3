package org.debye.cluster;

import java.io.FileDescriptor;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.debye.cli.internal.console.Commands;
import org.debye.cli.internal.console.Console;
import org.debye.cli.internal.mmpbsa.MmpbsaCommand;
import org.debye.cli.internal.shards.Arguments;
import org.debye.core.InputException;
import picocli.CommandLine;

/** The entry point for spark-submit. It takes the arguments of debye mmpbsa. */
public final class SparkMain {
    private SparkMain() {}

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        Console console = new Console(Commands.stream(FileDescriptor.out), Commands.stream(FileDescriptor.err));
        int status = Commands.guarded(
                console,
                () -> run(
                        args.length > 0 && args[0].equals("mmpbsa") ? Arrays.copyOfRange(args, 1, args.length) : args,
                        console));
        if (status != 0) { // YARN takes any call of exit for a failure.
            System.exit(status);
        }
    }

    private static int run(String[] args, Console console) {
        CommandLine line = Commands.configured(
                new CommandLine(new MmpbsaCommand(console)).setCommandName("spark-submit debye-spark.jar"));
        if (line.parseArgs(args).isUsageHelpRequested()) {
            line.usage(console.out(), CommandLine.Help.Ansi.OFF);
            return 0;
        }
        Arguments arguments = Arguments.of(line.getCommandSpec());
        if (arguments.has("--shard")) {
            throw new InputException("Spark divides the job itself; leave out --shard");
        }
        Stream.concat(Arguments.OUTPUTS.stream(), Stream.of("--json"))
                .filter(flag -> arguments.byFlag().getOrDefault(flag, List.of()).stream()
                        .anyMatch(HadoopPath::hasScheme))
                .findFirst()
                .ifPresent(flag -> {
                    throw new InputException(
                            flag + " must be a plain path, since the driver writes the results to its own disk");
                });
        SparkConf settings = new SparkConf()
                .setIfMissing("spark.app.name", "debye mmpbsa")
                .setIfMissing("spark.log.level", "WARN")
                // Each result goes to the disk as it arrives, so their total needs no limit.
                .setIfMissing("spark.driver.maxResultSize", "0");
        settings.set(
                "spark.executor.defaultJavaOptions",
                kernelOptions() + " " + settings.get("spark.executor.defaultJavaOptions", ""));
        try (JavaSparkContext spark = new JavaSparkContext(settings)) {
            new Driver(spark, arguments, console).run();
        }
        return 0;
    }

    private static String kernelOptions() {
        try (InputStream options = Objects.requireNonNull(SparkMain.class.getResourceAsStream("kernels.options"))) {
            return new String(options.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .collect(Collectors.joining(" ", "--add-modules=jdk.incubator.vector ", ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
