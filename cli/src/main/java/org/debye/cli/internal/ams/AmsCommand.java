package org.debye.cli.internal.ams;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.debye.cli.internal.colvars.Engine;
import org.debye.cli.internal.console.CommonOptions;
import org.debye.cli.internal.console.Console;
import org.debye.cli.internal.console.JobFiles;
import org.debye.cli.internal.console.Json;
import org.debye.cli.internal.md.EngineOptions;
import org.debye.cli.internal.namd.NamdEngine;
import org.debye.colvars.ams.Splitting;
import org.debye.colvars.ams.SplittingResult;
import org.debye.colvars.ams.StepLimitException;
import org.debye.core.InputException;
import org.debye.core.Precision;
import org.debye.core.internal.text.Words;
import org.debye.core.internal.threads.Team;
import org.debye.formats.internal.io.AtomicFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Rates of rare transitions. */
@Command(
        name = "ams",
        description = "The probability and mean time of a rare transition, by adaptive multilevel splitting.",
        footer = {
            "",
            "Example:",
            "  debye ams -p ala.prmtop -c ala.rst7 --model obc2 --colvars phi.colvars --levels -70 -50 55"
        })
public final class AmsCommand implements Runnable {
    private static final int MOST_REPLICAS = 1_000_000;

    private final Console console;

    @Mixin
    EngineOptions dynamics = new EngineOptions();

    @Option(names = "--namd", paramLabel = "FILE", description = "A NAMD configuration, in place of all the above.")
    @Nullable
    Path namd;

    @Option(
            names = "--colvars",
            paramLabel = "FILE",
            required = true,
            description = "The variable, and any fixed restraints.")
    Path colvars = Path.of("");

    @Option(names = "--variable", paramLabel = "NAME", description = "Which of several variables to follow.")
    @Nullable
    String variable;

    @Option(
            names = "--levels",
            paramLabel = "A ENTRANCE B",
            arity = "3",
            hideParamSyntax = true,
            required = true,
            description = "A is up to the first value and B from the last; replicas start at the one between.")
    double[] levels = new double[0];

    @Option(names = "--replicas", paramLabel = "N", description = "Replicas in each repeat (default: 100).")
    int replicas = 100;

    @Option(
            names = "--kill",
            paramLabel = "K",
            description = "The fewest replaced in a round; they run at once (default: a tenth).")
    @Nullable
    Integer killed;

    @Option(names = "--repeats", paramLabel = "R", description = "Independent runs, for the intervals (default: 10).")
    int repeats = 10;

    @Option(names = "--look", paramLabel = "STEPS", description = "Steps between looks at the variable (default: 10).")
    int look = 10;

    @Option(
            names = "--equilibrate",
            paramLabel = "PS",
            description = "Plain dynamics before any start is taken (default: 20).")
    double equilibration = 20;

    @Option(
            names = "--loops",
            paramLabel = "L",
            description = "Arrivals at the entrance for each replica's start (default: 3).")
    int loops = 3;

    @Option(
            names = "--max-steps",
            paramLabel = "STEPS",
            description = "The limit for one stretch of path (default: 10000000).")
    long longest = 10_000_000;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The random seed (default: that of the input file, or 1).")
    @Nullable
    Long seed;

    @Option(names = "-o", paramLabel = "FOLDER", description = "For the checkpoints and the paths (default: ams).")
    Path folder = Path.of("ams");

    @Option(
            names = "--paths",
            paramLabel = "N",
            description = "How many reactive paths to write as NetCDF (default: 10).")
    int paths = 10;

    @Option(names = "--resume", description = "Go on from the checkpoints, perhaps with more --repeats.")
    boolean resumes;

    @Mixin
    CommonOptions common = new CommonOptions();

    public AmsCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        JobFiles files = common.start(console);
        Splitting settings = settings();
        Precision precision = common.precision(Precision.SINGLE, console);
        Engine engine = namd == null
                ? dynamics.read(colvars, precision, files, console)
                : NamdEngine.read(namd, precision, console);
        if (look % engine.rhythm() != 0) {
            throw new InputException("--look must be a multiple of " + engine.rhythm()
                    + ", the steps between this dynamics' slow forces or redraws");
        }
        WatchedDynamics watched =
                new WatchedDynamics(engine, colvars, Optional.ofNullable(variable), precision, look, console);
        watched.inputs().forEach(files::input);
        if (resumes) {
            files.allowReplacing();
        }
        files.check();
        long chosenSeed = seed == null ? engine.seed().orElse(1) : seed;
        double lookTime = look * engine.timeStep();
        double[] start = watched.process.start(engine.start(), engine.temperature(), chosenSeed);
        settings = settings.withSeed(chosenSeed).withSampling(Math.round(equilibration / lookTime), loops);
        settings.requireInA(watched.process, start);
        RunFolder place = new RunFolder(folder, resumes, common.overwrite());
        console.count("repeats", 0);
        SplittingResult result;
        try {
            result = settings.withCheckpoints(folder, watched.identity(), Duration.ofSeconds(10))
                    .run(watched.process, start, console);
        } catch (StepLimitException e) {
            console.advise("The limit is --max-steps " + longest + ", and --resume keeps what is done");
            throw e;
        }
        AmsReport report = new AmsReport(result, lookTime, console);
        console.out().print(report.text(watched.name, levels, replicas));
        console.out().flush();
        Map<String, Object> document = report.document(Json.object(
                "variable",
                watched.name,
                "levels",
                Arrays.stream(levels).boxed().toList(),
                "replicas",
                replicas,
                "killed",
                killedAtOnce(),
                "loops",
                loops,
                "look",
                lookTime,
                "temperature",
                engine.temperature(),
                "seed",
                chosenSeed));
        common.json().ifPresent(path -> AtomicFile.writeText(path, out -> Json.write(out, document)));
        int written =
                place.writePaths(result, paths, lookTime, engine.topology().atomCount(), new Team(common.threads()));
        if (written > 0) {
            console.out().println(Words.count(written, "reactive path") + " in " + folder);
        }
    }

    private int killedAtOnce() {
        return killed == null ? Math.max(1, replicas / 10) : killed;
    }

    private Splitting settings() {
        if (namd != null && dynamics.isUsed()) {
            throw new InputException(
                    "--namd describes the whole dynamics, so leave out -p, -c and the options that go with them");
        }
        if (levels.length != 3) {
            throw new InputException("give --levels once");
        }
        if (look < 1
                || longest < look
                || paths < 0
                || !(equilibration >= 0)
                || Math.max(paths, Math.max(replicas, repeats)) > MOST_REPLICAS) {
            throw new InputException(
                    "--look must be from 1 to --max-steps, --paths and --equilibrate not negative, and counts at most "
                            + MOST_REPLICAS);
        }
        return Splitting.between(levels[0], levels[1], levels[2])
                .withReplicas(replicas, killedAtOnce())
                .withRepeats(repeats)
                .withLongestPath(longest / look)
                .withThreads(common.threads());
    }
}
