package org.debye.cli.internal.md;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.debye.cli.internal.console.Console;
import org.debye.cli.internal.console.Json;
import org.debye.cli.internal.console.Version;
import org.debye.cli.internal.dialect.InputFile;
import org.debye.cli.internal.dialect.Values;
import org.debye.colvars.internal.Course;
import org.debye.colvars.internal.atoms.Sources;
import org.debye.colvars.internal.biases.Bath;
import org.debye.core.Precision;
import org.debye.core.Snapshot;
import org.debye.core.SolventModel;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.formats.internal.amber.RestartWriter;

/** All that one run of debye md has read and checked. {@code files} goes by sander's names for their roles. */
record MdJob(
        MdOptions options,
        Console console,
        InputFile mdin,
        Control control,
        Map<String, Path> files,
        Topology topology,
        Snapshot start,
        EnergyModel model,
        Restraints restraints,
        long startNanos) {
    Values cntrl() {
        return control.cntrl();
    }

    Optional<Path> file(String role) {
        return Optional.ofNullable(files.get(role));
    }

    void writeRestart(Path path, Snapshot snapshot) {
        RestartWriter.write(path, snapshot, cntrl().integer("ntxo") == 2, Version.NUMBER);
    }

    /** The keys that the JSON files of minimisation and dynamics share. */
    Map<String, Object> document(Precision precision) {
        Map<String, Object> document = Json.document("md");
        document.put("units", "kcal/mol");
        document.put("precision", precision.name().toLowerCase(Locale.ROOT));
        document.put("solvent", model.solvent().map(SolventModel::settings).orElse(Map.of("model", "vacuum")));
        document.put("warnings", console.warnings());
        return document;
    }

    /** A new copy of the variables of --colvars, whose files start at the working folder. */
    Optional<Course> colvars(Precision precision) {
        Bath bath = new Bath(
                control.isDynamics() && cntrl().integer("ntt") > 0 ? cntrl().real("temp0") : 0,
                1000 * cntrl().real("dt"),
                control.seed());
        return Optional.ofNullable(options.colvars)
                .map(path -> Course.read(path, new Sources(topology, precision, Path.of("")), bath));
    }

    /** The terms that this job has. */
    List<Term> terms() {
        return Stream.of(
                        Arrays.stream(Term.values()).filter(Term::isGasPhase),
                        model.solvent().stream().flatMap(solvent -> solvent.terms().stream()),
                        Stream.of(Term.RESTRAINT).filter(term -> restraints.exist() || options.colvars != null))
                .flatMap(Function.identity())
                .toList();
    }
}
