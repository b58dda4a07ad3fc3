package org.debye.cli.internal.pbsa;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.debye.cli.internal.console.ParameterFiles;
import org.debye.core.InputException;
import org.debye.core.RadiusSet;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.volume.MapFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line of debye pbsa: pbsa's flags, and the short form. */
final class PbsaOptions {
    @Parameters(paramLabel = "PQR", arity = "0..1", description = "A PQR file, for the short form.")
    @Nullable
    Path molecule;

    @Option(names = "-pqr", paramLabel = "FILE", description = "A PQR file, in place of -p and -c.")
    @Nullable
    Path pqr;

    @Option(names = "-p", paramLabel = "FILE", description = "The topology (default: prmtop).")
    @Nullable
    Path topology;

    @Option(names = "-c", paramLabel = "FILE", description = "The coordinates (default: inpcrd).")
    @Nullable
    Path coordinates;

    @Option(
            names = "-i",
            paramLabel = "FILE",
            description = "An input file of pbsa (default: mdin, if there is one). The options below override it.")
    @Nullable
    Path input;

    @Option(
            names = "-o",
            paramLabel = "FILE",
            description = "The log (default: mdout, with an input file); stdout prints it.")
    @Nullable
    Path log;

    @Option(names = "--salt", paramLabel = "MOLAR", description = "The ionic strength, mol/L (default: 0).")
    @Nullable
    String salt;

    @Option(names = "--spacing", paramLabel = "Å", description = "The grid spacing (default: 0.5).")
    @Nullable
    String spacing;

    @Option(names = "--solute-dielectric", paramLabel = "EPS", description = "Default: 1.")
    @Nullable
    String soluteDielectric;

    @Option(names = "--solvent-dielectric", paramLabel = "EPS", description = "Default: 80.")
    @Nullable
    String solventDielectric;

    @Option(names = "--nonlinear", description = "Solve the nonlinear equation, as highly charged solutes need.")
    boolean nonlinear;

    @Option(
            names = "--radii",
            paramLabel = "SET",
            description = "bondi, amber6, mbondi, mbondi2 or mbondi3, for a topology.")
    @Nullable
    RadiusSet radii;

    @Option(
            names = "--error-estimate",
            description = "Repeat on shifted and coarser grids, and give the grid uncertainty.")
    boolean errorEstimate;

    @Option(
            names = "--dx",
            paramLabel = "FILE",
            description = "Write the potential in kT/e, as .dx, .dx.gz, .cube, .mrc or .ccp4.")
    @Nullable
    Path map;

    @Option(
            names = "--png",
            paramLabel = "FILE",
            arity = "0..1",
            fallbackValue = "",
            description = "Draw slices through the potential.")
    @Nullable
    String picture;

    @Option(
            names = "--view",
            paramLabel = "FILE",
            arity = "0..1",
            fallbackValue = "",
            description = "Write a PyMOL script (.pml) that colours the surface by the map.")
    @Nullable
    String view;

    @Mixin
    ParameterFiles parameters = new ParameterFiles();

    void check() {
        if (molecule != null && pqr != null) {
            throw new InputException("give one PQR file, not both " + molecule + " and " + pqr);
        }
        if (pqrFile().isPresent() && (topology != null || coordinates != null)) {
            throw new InputException("give either a PQR file or -p and -c, not both");
        }
        if (pqrFile().isPresent() && radii != null) {
            throw new InputException("--radii needs a topology; a PQR file keeps its own radii");
        }
        mapFile().ifPresent(MapFormat::of);
        if (pqrFile().isEmpty() && topology == null && !Files.exists(topologyFile())) {
            throw new InputException(
                    "give a PQR file, or a topology and coordinates with -p and -c (see debye pbsa --help)");
        }
    }

    Optional<Path> pqrFile() {
        return Optional.ofNullable(molecule != null ? molecule : pqr);
    }

    Path topologyFile() {
        return Objects.requireNonNullElse(topology, Path.of("prmtop"));
    }

    Path coordinateFile() {
        return Objects.requireNonNullElse(coordinates, Path.of("inpcrd"));
    }

    /** Empty for the short form. */
    Optional<Path> inputFile() {
        return Optional.ofNullable(input)
                .or(() -> Optional.of(Path.of("mdin")).filter(usual -> molecule == null && Files.exists(usual)));
    }

    Optional<Path> logFile() {
        return Optional.ofNullable(log).or(() -> inputFile().map(file -> Path.of("mdout")));
    }

    /** The script needs a map, so it gets one beside it if none was asked for. */
    Optional<Path> mapFile() {
        return Optional.ofNullable(map).or(() -> viewFile().map(script -> withEnding(script, ".dx")));
    }

    Optional<Path> pictureFile() {
        return named("--png", picture, ".png");
    }

    Optional<Path> viewFile() {
        return named("--view", view, ".pml");
    }

    private Optional<Path> named(String flag, @Nullable String typed, String ending) {
        if (typed != null && !typed.isEmpty() && !typed.toLowerCase(Locale.ROOT).endsWith(ending)) {
            throw new InputException(
                    "the file of " + flag + " must end in " + ending + ", and " + Words.quote(typed) + " does not");
        }
        return Optional.ofNullable(typed)
                .map(name -> name.isEmpty()
                        ? withEnding(
                                map != null
                                        ? map
                                        : Path.of(String.valueOf(
                                                pqrFile().orElse(topologyFile()).getFileName())),
                                ending)
                        : Path.of(name));
    }

    private static Path withEnding(Path path, String ending) {
        return path.resolveSibling(
                String.valueOf(path.getFileName()).replaceFirst("(?i)(\\.[^.]*)??(\\.gz)?$", "") + ending);
    }
}
