package org.debye.cli.internal.colvars;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.debye.core.Coordinates;
import org.debye.core.Potential;
import org.debye.core.Topology;
import org.debye.md.Dynamics;

/**
 * Stochastic dynamics, from any dialect.
 *
 * @param timeStep ps
 * @param fast makes a new potential; so does {@code slow}, which acts at every {@code slowInterval}-th step
 * @param rhythm the steps after which the dynamics repeats its pattern of impulses and redraws
 * @param settings what shapes it beyond its input files
 */
public record Engine(
        Topology topology,
        Coordinates start,
        double temperature,
        double timeStep,
        Dynamics dynamics,
        Supplier<Potential> fast,
        Optional<Supplier<Potential>> slow,
        int slowInterval,
        int rhythm,
        OptionalLong seed,
        List<Path> inputs,
        String settings) {}
