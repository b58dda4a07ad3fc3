package org.debye.cli.internal.md;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.debye.cli.internal.colvars.Engine;
import org.debye.cli.internal.console.Console;
import org.debye.cli.internal.console.JobFiles;
import org.debye.cli.internal.console.ParameterFiles;
import org.debye.cli.internal.dialect.Values;
import org.debye.core.InputException;
import org.debye.core.Precision;
import org.debye.core.RadiusSet;
import org.hipparchus.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of debye md that describe the dynamics itself, for a command that drives it. */
public final class EngineOptions {
    @Option(names = "-p", paramLabel = "FILE", description = "The topology.")
    @Nullable
    Path topology;

    @Option(names = "-c", paramLabel = "FILE", description = "A relaxed structure in state A.")
    @Nullable
    Path start;

    @Option(
            names = "--model",
            paramLabel = "NAME",
            description = "gbn2 (the default), gbn, obc2, obc1, hct, pb or vacuum.")
    @Nullable
    String model;

    @Option(names = "--salt", paramLabel = "MOLAR", description = "1:1 salt, mol/L (default: 0).")
    @Nullable
    String salt;

    @Option(names = "--temperature", paramLabel = "KELVIN", description = "The temperature (default: 300).")
    @Nullable
    String temperature;

    @Option(names = "--friction", paramLabel = "RATE", description = "The friction, 1/ps (default: 1).")
    @Nullable
    String friction;

    @Option(names = "-i", paramLabel = "FILE", description = "sander's input file, in place of these four.")
    @Nullable
    Path input;

    @Option(names = "-ref", paramLabel = "FILE", description = "The reference structure of ntr=1.")
    @Nullable
    Path reference;

    @Option(names = "-xvv", paramLabel = "FILE", description = "The solvent of irism=1.")
    @Nullable
    Path solvent;

    @Option(names = "--hmr", description = "Triple the hydrogens' mass, for steps of 4 fs.")
    boolean heavyHydrogens;

    @Option(names = "--radii", paramLabel = "SET", description = "bondi, amber6, mbondi, mbondi2 or mbondi3.")
    @Nullable
    RadiusSet radii;

    @Mixin
    ParameterFiles parameters = new ParameterFiles();

    public boolean isUsed() {
        return heavyHydrogens
                || !parameters.files().isEmpty()
                || Stream.of(topology, start, model, salt, temperature, friction, input, reference, solvent, radii)
                        .anyMatch(Objects::nonNull);
    }

    private MdOptions asDynamics(Path colvars) {
        if (topology == null || start == null) {
            throw new InputException(
                    "give the topology with -p and a structure with -c, or a NAMD configuration with --namd");
        }
        MdOptions options = new MdOptions();
        options.topology = topology;
        options.start = start;
        options.model = model;
        options.salt = salt;
        options.temperature = temperature;
        options.friction = friction;
        options.input = input;
        options.reference = Objects.requireNonNullElse(reference, options.reference);
        options.solvent = solvent;
        options.heavyHydrogens = heavyHydrogens;
        options.radii = radii;
        options.parameters = parameters;
        options.colvars = colvars;
        // The short form wants a length, which has no bearing here.
        options.time = input == null ? "1ns" : null;
        return options;
    }

    public Engine read(Path colvars, Precision precision, JobFiles files, Console console) {
        MdOptions options = asDynamics(colvars);
        MdJob job = new JobReader(options, console).read(Map.of(), files);
        Values cntrl = job.cntrl();
        int thermostat = cntrl.integer("ntt");
        if (!job.control().isDynamics()
                || cntrl.real("temp0") <= 0
                || !(thermostat == 2 || (thermostat == 3 && cntrl.real("gamma_ln") > 0))) {
            throw cntrl.error(
                    "ntt",
                    "splitting needs dynamics with noise, or all copies take the same path; set imin=0, ntt=3, and gamma_ln and temp0 above 0");
        }
        NmrInput schedules = job.restraints().input();
        if (!schedules.temperature.isEmpty() || job.restraints().varies(Integer.MAX_VALUE)) {
            throw cntrl.error("nmropt", "splitting needs a temperature and restraints that do not change in time");
        }
        EnergyModel energy = job.model();
        int interval = energy.slowInterval();
        return new Engine(
                job.topology(),
                job.start().positions(),
                cntrl.real("temp0"),
                cntrl.real("dt"),
                job.control()
                        .dynamics(heavyHydrogens)
                        .withCentring(0)
                        .withConstraints(
                                job.control().constraints(job.restraints().frozen()))
                        .withThermostat(job.control().thermostat(cntrl.real("temp0"), 0)),
                () -> job.restraints()
                        .addTo(energy.gasPhase(precision, 1), job.restraints().newNmr()),
                energy.solvent().map(any -> () -> energy.ownSolvation(precision)),
                interval,
                thermostat == 2 ? ArithmeticUtils.lcm(interval, cntrl.integer("vrand")) : interval,
                cntrl.has("ig") && cntrl.real("ig") != -1
                        ? OptionalLong.of(job.control().seed())
                        : OptionalLong.empty(),
                Stream.of(
                                Stream.of(
                                        topology,
                                        start,
                                        input,
                                        reference,
                                        solvent,
                                        schedules.files().get("DISANG")),
                                parameters.files().stream())
                        .flatMap(Function.identity())
                        .filter(Objects::nonNull)
                        .toList(),
                energy.solvent().map(own -> new TreeMap<>(own.settings())).orElse(new TreeMap<>()) + " "
                        + job.topology().radiusSet() + " " + heavyHydrogens + " " + cntrl.real("gamma_ln"));
    }
}
