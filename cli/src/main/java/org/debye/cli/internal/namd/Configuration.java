package org.debye.cli.internal.namd;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.debye.core.InputException;
import org.debye.core.internal.text.Words;

/** The settings of a NAMD configuration, and the commands that follow them. */
final class Configuration {
    private static final Set<String> USED = names(
            "structure coordinates parameters paraTypeCharmm amber parmfile ambercoor scnb binCoordinates extendedSystem temperature velocities binVelocities exclude 1-4scaling oneFourScaling dielectric cutoff switching switchdist vdwGeometricSigma GBIS solventDielectric ionConcentration intrinsicRadiusOffset alphaCutoff GBISDelta GBISBeta GBISGamma SASA surfaceTension timestep numsteps firsttimestep minimization rigidBonds rigidTolerance langevin langevinTemp langevinDamping langevinHydrogen seed COMmotion outputName binaryOutput restartFreq restartName binaryRestart DCDfreq DCDfile outputEnergies mergeCrossterms colvars colvarsConfig colvarsInput");

    /** They tune NAMD's speed or concern a box. */
    private static final Set<String> IGNORED = names(
            "pairlistdist stepspercycle margin nonbondedFreq fullElectFrequency useSettle outputTiming outputPressure xstFreq xstFile wrapAll wrapWater wrapNearest DCDUnitCell useGroupPressure useFlexibleCell useConstantArea pairlistsPerCycle rigidIterations");

    /** They may stand there as long as they are off. */
    private static final Set<String> SWITCHES = names(
            "PME langevinPiston BerendsenPressure LJcorrection vdwForceSwitching constraints fixedAtoms extraBonds tclForces alch drude paraTypeXplor");

    private static final Set<String> COMMANDS = names("minimize run reinitvels output");
    private static final Set<String> ADJUSTABLE = names("langevinTemp langevinDamping");

    final Path path;
    final List<Path> parameters = new ArrayList<>();

    /** With the settings that change between them. */
    final List<Statement> commands = new ArrayList<>();

    private final Map<String, Statement> settings = new HashMap<>();

    Configuration(Path path) {
        this.path = path;
        Script.read(path).forEach(this::take);
    }

    private static Set<String> names(String all) {
        return Set.of(all.toLowerCase(Locale.ROOT).split(" "));
    }

    private void take(Statement statement) {
        String key = statement.key().equals("onefourscaling") ? "1-4scaling" : statement.key();
        if (SWITCHES.contains(key) ? statement.isOn() : key.matches("cellbasisvector.|cellorigin")) {
            throw statement.error(statement.keyword() + " is not supported"
                    + (key.matches("pme|.*piston|.*pressure|cell.*")
                            ? ": Debye runs implicit solvent and vacuum, with no box, PME or pressure control"
                            : ""));
        }
        if (SWITCHES.contains(key)
                || IGNORED.contains(key)
                || key.matches("pmegrid.*|pmeinterp.*|langevinpiston.+|berendsenpressure.+")) {
            return;
        }
        if (!USED.contains(key) && !COMMANDS.contains(key)) {
            throw statement.error("Debye does not know the keyword " + Words.quote(statement.keyword())
                    + Words.closest(
                                    key,
                                    Stream.of(USED, IGNORED, COMMANDS)
                                            .flatMap(Set::stream)
                                            .sorted()
                                            .toList())
                            .map(name -> "; did you mean " + name + "?")
                            .orElse(""));
        }
        if (statement.value().isEmpty()) {
            throw statement.error(statement.keyword() + " needs a value");
        }
        if (COMMANDS.contains(key) || (!commands.isEmpty() && ADJUSTABLE.contains(key))) {
            commands.add(statement);
        } else if (!commands.isEmpty()) {
            throw statement.error(statement.keyword() + " must come before "
                    + commands.get(0).keyword() + " on line " + commands.get(0).line());
        } else if (key.equals("parameters")) {
            parameters.add(statement.path());
        } else {
            Statement earlier = settings.put(key, statement);
            if (earlier != null) {
                throw statement.error(statement.keyword() + " was set on line " + earlier.line() + " already");
            }
        }
    }

    Optional<Statement> find(String keyword) {
        return Optional.ofNullable(settings.get(keyword.toLowerCase(Locale.ROOT)));
    }

    Statement need(String keyword) {
        return find(keyword).orElseThrow(() -> new InputException(path + " needs the keyword " + keyword));
    }

    boolean isOn(String keyword, boolean usual) {
        return find(keyword).map(Statement::isOn).orElse(usual);
    }

    double real(String keyword, double usual) {
        return find(keyword).map(Statement::real).orElse(usual);
    }

    double positive(String keyword, double usual) {
        return find(keyword).map(Statement::positive).orElse(usual);
    }

    long count(String keyword, long usual) {
        return find(keyword).map(Statement::count).orElse(usual);
    }
}
