package org.debye.cli.internal.namd;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.debye.cli.internal.colvars.Engine;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.Precision;
import org.debye.md.Dynamics;
import org.debye.md.Thermostat;

/** The dynamics of a NAMD configuration, for a command that drives it. Its commands and outputs play no part. */
public final class NamdEngine {
    private NamdEngine() {}

    public static Engine read(Path file, Precision precision, Listener listener) {
        Configuration config = new Configuration(file);
        NamdSystem system = new NamdSystem(config, listener);
        if (system.temperature() == 0 || config.need("langevinDamping").real() == 0) {
            throw new InputException(
                    file
                            + ": splitting needs dynamics with noise; set langevin on, and langevinDamping and langevinTemp above 0");
        }
        if (config.isOn("colvars", false)) {
            listener.note("the variables are those of --colvars, not of colvarsConfig");
        }
        Thermostat bath = Thermostat.langevin(
                system.temperature(), config.need("langevinDamping").real());
        double timeStep = NamdRun.timeStep(config);
        return new Engine(
                system.topology,
                system.start.positions(),
                system.temperature(),
                timeStep,
                Dynamics.withTimeStep(timeStep)
                        .withConstraints(system.constraints)
                        .withThermostat(config.isOn("langevinHydrogen", true) ? bath : bath.withoutHydrogens()),
                () -> system.potential(precision, 1),
                Optional.empty(),
                1,
                1,
                config.find("seed").map(seed -> OptionalLong.of(seed.count())).orElse(OptionalLong.empty()),
                Stream.concat(Stream.of(file, Path.of(system.topology.source())), config.parameters.stream())
                        .toList(),
                "");
    }
}
