package org.debye.cli.internal.md;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debye.cli.internal.console.Console;
import org.debye.cli.internal.console.ShortForm;
import org.debye.cli.internal.dialect.Dialect;
import org.debye.cli.internal.dialect.InputFile;
import org.debye.core.InputException;
import org.debye.core.Potential;
import org.debye.core.Snapshot;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.debye.md.Minimiser;
import org.debye.md.Minimum;
import org.debye.md.Simulation;
import org.debye.md.Thermostat;

/** The short form: a minimisation, a heating, and then Langevin dynamics from an input file that it writes itself. */
final class Protocol {
    private static final Pattern DURATION = Pattern.compile("(?i)\\s*([-+.\\de]+)\\s*(fs|ps|ns|[uµμ]s)\\s*");
    private static final Map<String, Integer> MODELS =
            Map.of("hct", 1, "obc1", 2, "obc2", 5, "gbn", 7, "gbn2", 8, "vacuum", 6, "pb", 10);
    private static final int MINIMISATION_STEPS = 500;
    /** kcal/(mol Å): far below the forces of thermal motion. */
    private static final double RELAXED = 0.1;
    /** 1/ps: enough to follow the shortest ramp. */
    private static final double HEATING_FRICTION = 10;

    private static final double RESTART_PICOSECONDS = 10;
    private static final double HOTTEST = 5000;

    private final MdOptions options;
    private final String model;
    private final double salt;
    private final double temperature;
    private final double friction;
    private final double timeStep;
    private final long steps;
    private final long frameSteps;
    private final long heatingSteps;

    Protocol(MdOptions options) {
        this.options = options;
        if (options.input != null) {
            throw new InputException(
                    "-i does not go with the options of the short form, such as --time and --model; put those settings in "
                            + options.input);
        }
        if (options.time == null) {
            throw new InputException("say how long to run, such as --time 1ns");
        }
        model = Objects.requireNonNullElse(options.model, "gbn2").toLowerCase(Locale.ROOT);
        if (!MODELS.containsKey(model)) {
            throw new InputException(
                    "--model must be hct, obc1, obc2, gbn, gbn2, pb or vacuum, not " + Words.quote(model));
        }
        salt = options.salt == null ? 0 : ShortForm.salt(options.salt);
        if (salt > 0 && model.equals("vacuum")) {
            throw new InputException("--salt does not go with --model vacuum");
        }
        temperature = ShortForm.positive("--temperature", options.temperature, 300);
        if (temperature > HOTTEST) {
            throw new InputException("--temperature is in K, and must be at most " + Numbers.plain(HOTTEST));
        }
        friction = ShortForm.positive("--friction", options.friction, 1);
        timeStep = options.heavyHydrogens ? 0.004 : 0.002;
        steps = steps("--time", options.time);
        double time = (double) steps * timeStep;
        frameSteps = options.interval != null
                ? steps("--interval", options.interval)
                : Math.max(1, Math.round((time > 10_000 ? 10 : time >= 10 ? 1 : time / 10) / timeStep));
        if (frameSteps > Math.min(Integer.MAX_VALUE, options.continues ? Long.MAX_VALUE : steps)) {
            throw new InputException("--interval is longer than --time, so no frame would be written");
        }
        heatingSteps = Math.round(Math.max(1, Math.min(50, time / 10)) / timeStep);
    }

    private long steps(String flag, String typed) {
        Matcher parts = DURATION.matcher(typed);
        double picoseconds = !parts.matches()
                ? Double.NaN
                : Numbers.parse(parts.group(1))
                        * Map.of("fs", 1e-3, "ps", 1.0, "ns", 1e3)
                                .getOrDefault(parts.group(2).toLowerCase(Locale.ROOT), 1e6);
        if (!(picoseconds >= timeStep && picoseconds <= 1e9)) {
            throw new InputException(flag + " must be a time with its unit, from " + Numbers.plain(1000 * timeStep)
                    + "fs to 1000us, such as 250ps or 1.5ns, not " + Words.quote(typed));
        }
        return Math.round(picoseconds / timeStep);
    }

    InputFile production() {
        boolean text = Set.of(".mdcrd", ".crd", ".trj").contains(MdOptions.ending(options.trajectory()));
        if (Set.of(".trr", ".pdb", ".gz", ".h5").contains(MdOptions.ending(options.trajectory()))) {
            throw new InputException("-x writes NetCDF (*.nc), DCD (*.dcd), XTC (*.xtc) or Amber text (*.mdcrd), not "
                    + options.trajectory());
        }
        boolean grid = model.equals("pb");
        return Dialect.mdin()
                .parse(
                        "the short form",
                        Stream.of(
                                        "Langevin dynamics, from the short form",
                                        " &cntrl irest=1, ntx=5, nstlim=" + steps + ", dt=" + timeStep
                                                + ", ntc=2, ntf=2, tol=1e-6,",
                                        "  ntt=3, gamma_ln=" + Numbers.plain(friction) + ", temp0="
                                                + Numbers.plain(temperature) + ", ig="
                                                + Objects.requireNonNullElse(options.seed, -1) + ",",
                                        "  igb=" + MODELS.get(model)
                                                + (grid ? ", inp=0," : ", saltcon=" + Numbers.plain(salt) + ","),
                                        "  ntpr=" + frameSteps + ", ntwx=" + frameSteps + ", ntwr="
                                                + Math.round(RESTART_PICOSECONDS / timeStep) + ", ioutfm="
                                                + (text ? 0 : 1) + ", ntxo="
                                                + (Set.of(".rst7", ".inpcrd")
                                                                .contains(MdOptions.ending(options.restart()))
                                                        ? 1
                                                        : 2)
                                                + " /",
                                        grid
                                                ? " &pb radiopt=0, istrng=" + Numbers.plain(1000 * salt) + ", pbtemp="
                                                        + Numbers.plain(temperature) + " /"
                                                : "")
                                .filter(line -> !line.isEmpty())
                                .toList());
    }

    /** Returns the warm system at time 0. */
    Snapshot prepare(MdJob job, Potential potential, Simulation simulation) {
        Console console = job.console();
        console.note("minimising");
        console.count("steps", 0);
        Minimum relaxed = Minimiser.lbfgs()
                .withMostEvaluations(MINIMISATION_STEPS)
                .withGradientTolerance(RELAXED)
                .withConstraints(job.control().constraints(new int[0]))
                .minimise(job.topology(), potential, job.start().positions(), best -> {
                    console.progress(best.evaluations(), MINIMISATION_STEPS);
                    return true;
                });
        console.note("heating to " + Numbers.plain(temperature) + " K for " + picoseconds(heatingSteps) + " ps");
        console.count("steps", timeStep);
        simulation.start(
                new Snapshot(relaxed.positions(), new double[0], (double) -heatingSteps * timeStep), temperature / 3);
        for (long done = 0; done < heatingSteps; done++) {
            double share = Math.min(1, 1.0 / 3 + 4.0 / 3 * (double) done / (double) heatingSteps);
            simulation.setThermostat(Thermostat.langevin(share * temperature, HEATING_FRICTION));
            simulation.step();
            console.progress(done + 1, heatingSteps);
        }
        console.note("running for " + picoseconds(steps) + " ps");
        Snapshot warm = simulation.snapshot();
        return new Snapshot(warm.positions(), warm.velocities(), 0);
    }

    String describePreparation() {
        return "Before time 0: up to " + MINIMISATION_STEPS + " steps of L-BFGS, and " + picoseconds(heatingSteps)
                + " ps of heating";
    }

    private String picoseconds(long count) {
        return Numbers.plain((double) Math.round((double) count * timeStep * 1000) / 1000);
    }

    /** The command that runs the steps that are left, into the next free name. */
    String continuation(long left) {
        String stem = MdOptions.stem(options.trajectory()).replaceFirst("-part\\d+$", "");
        String ending = MdOptions.ending(options.trajectory());
        Path next = IntStream.iterate(2, part -> part + 1)
                .mapToObj(part -> Path.of(stem + "-part" + part + ending))
                .filter(path -> !Files.exists(path))
                .findFirst()
                .orElseThrow();
        return "debye md --continue -p " + word(options.topology) + " -c " + word(options.restart()) + " --model "
                + model + " --salt " + Numbers.plain(salt)
                + " --temperature " + Numbers.plain(temperature)
                + (options.friction == null ? "" : " --friction " + Numbers.plain(friction))
                + (options.heavyHydrogens ? " --hmr" : "")
                + (options.radii == null ? "" : " --radii " + options.radii.label())
                + options.parameters.files().stream()
                        .map(path -> " --param " + word(path))
                        .collect(Collectors.joining())
                + (options.colvars == null ? "" : " --colvars " + word(options.colvars))
                + " --time " + picoseconds(left) + "ps --interval " + picoseconds(frameSteps) + "ps -x " + word(next);
    }

    /** Quoted for a POSIX shell. */
    private static String word(Path path) {
        return path.toString().matches("[\\w./-]+")
                ? path.toString()
                : "'" + path.toString().replace("'", "'\\''") + "'";
    }
}
