package org.debye.cli.internal.pbsa;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.debye.cli.internal.console.CommonOptions;
import org.debye.cli.internal.console.Console;
import org.debye.cli.internal.console.JobFiles;
import org.debye.cli.internal.console.Json;
import org.debye.cli.internal.console.ShortForm;
import org.debye.cli.internal.console.Solutes;
import org.debye.cli.internal.dialect.Dialect;
import org.debye.cli.internal.dialect.InputFile;
import org.debye.cli.internal.dialect.Values;
import org.debye.cli.internal.maps.PymolScript;
import org.debye.cli.internal.maps.SlicePicture;
import org.debye.cli.internal.pb.PairEnergy;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.GridMap;
import org.debye.core.InputException;
import org.debye.core.Precision;
import org.debye.core.Topology;
import org.debye.formats.Structure;
import org.debye.formats.internal.io.Outputs;
import org.debye.formats.internal.volume.MapFormat;
import org.debye.pbsa.GridError;
import org.debye.pbsa.PbMap;
import org.debye.pbsa.PbSolution;
import org.debye.pbsa.PoissonBoltzmann;
import org.debye.trajectory.Stripping;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The solvation energy of one structure, with the flags, input file and mdout of pbsa. */
@Command(
        name = "pbsa",
        description = "Poisson-Boltzmann energy and potential map of one structure, as pbsa gives them.",
        footer = {
            "",
            "Examples:",
            "  debye pbsa protein.pqr --salt 0.15 --error-estimate",
            "  debye pbsa protein.pqr --salt 0.15 --dx map.dx --png --view",
            "  debye pbsa -O -i mdin -o mdout -p protein.prmtop -c protein.rst7"
        })
public final class PbsaCommand implements Runnable {
    /** The solvent that a map shows around the molecule, Å. */
    private static final double MAP_MARGIN = 10;

    private static final Path FORCES = Path.of("force.dat");

    private final Console console;

    @Mixin
    PbsaOptions options = new PbsaOptions();

    @Mixin
    CommonOptions common = new CommonOptions();

    public PbsaCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        long started = System.nanoTime();
        JobFiles files = common.start(console);
        options.check();
        InputFile input = options.inputFile().map(Dialect.pbsa()::read).orElseGet(Dialect.pbsa()::defaults);
        if (options.inputFile().isPresent() && !input.group("cntrl").isPresent()) {
            throw new InputException(
                    options.inputFile().orElseThrow() + " has no &cntrl group; add one, even if it is empty");
        }
        if (options.input == null) {
            options.inputFile().ifPresent(path -> console.note("the settings come from the file " + path));
        }
        Map<String, Path> inputs = inputs();
        checkFiles(files, inputs, input.group("pb"));
        Structure molecule = read();
        PbsaSettings settings = new PbsaSettings(options, input, molecule.topology(), console);
        Precision precision = common.precision(Precision.SINGLE, console);
        try (Outputs outputs = new Outputs()) {
            PbsaResult result = calculate(settings, molecule, precision, outputs);
            Map<String, Path> roles = new LinkedHashMap<>(inputs);
            options.logFile().ifPresent(path -> roles.put("MDOUT", path));
            String log = PbsaLog.text(result, roles, input.text(), console.warnings(), started);
            options.logFile()
                    .filter(path -> !isStandardOutput(path))
                    .ifPresent(path -> outputs.text(path, out -> out.write(log)));
            common.json()
                    .ifPresent(path -> outputs.text(
                            path, out -> Json.write(out, result.json(inputs, precision, console.warnings()))));
            outputs.commit();
            if (options.logFile().filter(PbsaCommand::isStandardOutput).isPresent()) {
                console.out().append(log).flush();
            } else {
                result.print(console.out());
                options.mapFile().ifPresent(path -> console.out().println("Potential in kT/e: " + path));
                options.pictureFile().ifPresent(path -> console.out().println("Slices: " + path));
                options.viewFile().ifPresent(path -> console.out().println("PyMOL script: " + path));
            }
        }
    }

    private static boolean isStandardOutput(Path path) {
        return path.toString().equals("stdout");
    }

    private Map<String, Path> inputs() {
        Map<String, Path> roles = new LinkedHashMap<>();
        options.inputFile().ifPresent(path -> roles.put("MDIN", path));
        options.pqrFile().ifPresentOrElse(path -> roles.put("PQR", path), () -> {
            roles.put("INPCRD", options.coordinateFile());
            roles.put("PARM", options.topologyFile());
        });
        return roles;
    }

    private void checkFiles(JobFiles files, Map<String, Path> inputs, Values pb) {
        inputs.values().forEach(files::input);
        files.output(
                "-o", options.logFile().filter(path -> !isStandardOutput(path)).orElse(null));
        files.output("--dx", options.mapFile().orElse(null));
        files.output("--png", options.pictureFile().orElse(null));
        files.output("--view", options.viewFile().orElse(null));
        PeerMaps.files(pb).forEach(files::replacedOutput);
        files.replacedOutput("frcopt", pb.integer("frcopt") > 0 ? FORCES : null);
        files.check();
    }

    private Structure readPqr(Path file) {
        try {
            return Structure.readPqr(file);
        } catch (InputException e) {
            if (String.valueOf(e.getMessage()).contains(" topology; ")) {
                console.advise("A topology goes with -p, and its coordinates with -c");
            }
            throw e;
        }
    }

    private Structure read() {
        return options.pqrFile().map(this::readPqr).orElseGet(() -> {
            Stripping stripping = Solutes.inFile(
                    options.parameters.read(options.topologyFile(), console), options.coordinateFile(), console);
            Topology solute = stripping.solute();
            return new Structure(
                    options.radii == null && !Solutes.isForeign(solute)
                            ? solute
                            : Solutes.withRadii(solute, options.radii, console),
                    Solutes.snapshot(stripping, options.coordinateFile()).positions());
        });
    }

    private PbsaResult calculate(PbsaSettings settings, Structure molecule, Precision precision, Outputs outputs) {
        Topology topology = molecule.topology();
        Coordinates positions = molecule.positions();
        PoissonBoltzmann model = settings.model.withThreads(common.threads());
        model.warnings(topology).forEach(console::warning);
        boolean ownMap = options.mapFile().isPresent() || options.pictureFile().isPresent();
        boolean peerMaps = PeerMaps.wanted(settings.pb);
        if (!settings.isPolar() && (ownMap || peerMaps || options.errorEstimate)) {
            throw settings.cntrl.error(
                    "ipb", "ipb=0 turns Poisson-Boltzmann off, so there is no map and no grid error");
        }
        Optional<PbSolution> solution = Optional.empty();
        Optional<GridError> error = Optional.empty();
        double dielectric = model.soluteMedium().dielectric();
        Energies energies;
        if (settings.isPolar()) {
            error = options.errorEstimate
                    ? Optional.of(model.gridError(topology, positions, precision))
                    : Optional.empty();
            PbSolution solved = peerMaps || ownMap
                    ? model.solve(
                            topology,
                            positions,
                            peerMaps
                                    ? new PeerMaps(settings).grid(molecule)
                                    : model.gridAround(topology, positions, MAP_MARGIN),
                            precision)
                    : model.solve(topology, positions, precision);
            write(settings, solved, molecule, outputs);
            energies = solved.energies();
            solution = Optional.of(solved);
        } else {
            PoissonBoltzmann uniform = PoissonBoltzmann.water()
                    .withSolventDielectric(1)
                    .withRadii(settings.radii)
                    .withNonpolar(settings.nonpolar);
            energies = uniform.bind(topology, precision).energy(positions);
        }
        if (options.logFile().isPresent() || common.json().isPresent()) {
            energies = energies.plus(PairEnergy.of(
                    molecule, dielectric, settings.cutoffs, PairEnergy.precisionFor(topology, precision)));
        }
        return new PbsaResult(settings, molecule, energies, solution, error);
    }

    private void write(PbsaSettings settings, PbSolution solution, Structure molecule, Outputs outputs) {
        if (PeerMaps.wanted(settings.pb)) {
            new PeerMaps(settings).write(solution, molecule, outputs);
        }
        if (settings.pb.integer("frcopt") > 0) {
            outputs.text(FORCES, out -> PbsaLog.forces(out, solution.forces(), settings.pb.integer("frcopt")));
        }
        if (options.mapFile().isEmpty() && options.pictureFile().isEmpty()) {
            return;
        }
        double thermal = settings.model.thermalEnergy();
        GridMap potential = solution.map(PbMap.POTENTIAL).map(value -> value / thermal);
        options.mapFile()
                .ifPresent(path -> outputs.bytes(
                        path,
                        MapFormat.content(
                                path, potential, "POTENTIAL (kT/e)", molecule.topology(), molecule.positions())));
        options.pictureFile()
                .ifPresent(path -> outputs.bytes(
                        path,
                        out -> SlicePicture.write(
                                out,
                                potential,
                                solution.map(PbMap.LEVEL_SET),
                                molecule,
                                "Electrostatic potential of "
                                        + Path.of(molecule.topology().source()).getFileName() + ", "
                                        + ShortForm.describeSalt(settings.salt),
                                SlicePicture.Scale.around0(5, "kT/e"))));
        options.viewFile()
                .ifPresent(path -> outputs.text(
                        path,
                        out -> out.write(PymolScript.of(path, options.mapFile().orElseThrow(), molecule))));
    }
}
