package org.debye.cli.internal.rism;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.debye.cli.internal.console.ParameterFiles;
import org.debye.cli.internal.console.ShortForm;
import org.debye.core.InputException;
import org.debye.rism.solvent.BuiltInSolvent;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The files and the solvent of debye rism3d. Its other options are the variables of &amp;rism. */
final class Rism3dOptions {
    @Option(
            names = {"-p", "--prmtop"},
            paramLabel = "FILE",
            description = "The solute's topology.")
    @Nullable
    Path topology;

    @Option(
            names = {"-c", "--rst"},
            paramLabel = "FILE",
            description = "Its structure, in any format.")
    @Nullable
    Path restart;

    @Option(
            names = {"-y", "--traj", "--nc"},
            paramLabel = "FILE",
            description = "A trajectory, in place of that. Every frame is solved.")
    @Nullable
    Path trajectory;

    @Option(names = "--pdb", paramLabel = "FILE", description = "A structure, if neither of those is given.")
    @Nullable
    Path pdb;

    @Option(
            names = "--solvent",
            paramLabel = "NAME",
            description = "Short form: spce (the default), tip3p or methanol.")
    BuiltInSolvent.@Nullable Kind kind;

    @Option(names = "--salt", paramLabel = "MOLAR", description = "Short form: salt in the water, mol/L (default: 0).")
    @Nullable
    String salt;

    @Option(names = "--ions", paramLabel = "NAME", description = "Short form: that salt, nacl (the default) or kcl.")
    BuiltInSolvent.@Nullable Salt ions;

    @Option(
            names = "--temperature",
            paramLabel = "KELVIN",
            description = "Short form: of the water, 293.15 to 310 (default: 298).")
    @Nullable
    String temperature;

    @Option(
            names = "--xvv",
            paramLabel = "FILE",
            description = "A solvent from debye rism1d, in place of the short form.")
    @Nullable
    Path solvent;

    @Option(names = "--sites", paramLabel = "FILE", description = "The likeliest places of water and ions, as PDB.")
    @Nullable
    Path sites;

    @Option(
            names = "--png",
            paramLabel = "FILE",
            description = "Slices through the first site's g, in the first frame.")
    @Nullable
    Path picture;

    @Mixin
    ParameterFiles parameters = new ParameterFiles();

    boolean isShortForm() {
        return solvent == null;
    }

    Path topology() {
        if (topology == null) {
            throw new InputException("give the solute's topology with -p (see debye rism3d --help)");
        }
        return topology;
    }

    Path coordinates() {
        return Stream.of(trajectory, restart, pdb)
                .flatMap(Stream::ofNullable)
                .findFirst()
                .orElseThrow(() -> new InputException("give the solute's structure with -c, or a trajectory with -y"));
    }

    BuiltInSolvent builtIn() {
        if (!isShortForm() && Stream.of(kind, salt, ions, temperature).anyMatch(Objects::nonNull)) {
            throw new InputException(
                    "--xvv fixes the solvent, so leave out --solvent, --salt, --ions and --temperature");
        }
        if (ions != null && salt == null) {
            throw new InputException("--ions needs a concentration, such as --salt 0.15");
        }
        BuiltInSolvent chosen = BuiltInSolvent.of(Objects.requireNonNullElse(kind, BuiltInSolvent.Kind.SPCE))
                .withSalt(
                        Objects.requireNonNullElse(ions, BuiltInSolvent.Salt.NACL),
                        salt == null ? 0 : ShortForm.salt(salt));
        return temperature == null
                ? chosen
                : chosen.withTemperature(ShortForm.positive("--temperature", temperature, 0));
    }
}
