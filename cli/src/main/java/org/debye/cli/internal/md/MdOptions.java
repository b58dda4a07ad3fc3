package org.debye.cli.internal.md;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.debye.cli.internal.console.CommonOptions;
import org.debye.cli.internal.console.ParameterFiles;
import org.debye.cli.internal.rism.MapOptions;
import org.debye.core.RadiusSet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of debye md. A file that is left out has sander's name, or in the short form one made from that of -x. */
final class MdOptions {
    @Option(names = "-p", paramLabel = "FILE", description = "The topology (default: prmtop).")
    Path topology = Path.of("prmtop");

    @Option(names = "-c", paramLabel = "FILE", description = "The starting structure (default: inpcrd).")
    Path start = Path.of("inpcrd");

    @Option(
            names = "-x",
            paramLabel = "FILE",
            description =
                    "The trajectory (default: mdcrd, or md.nc in the short form). *.dcd is a DCD, and *.xtc an XTC.")
    @Nullable
    Path trajectory;

    @Option(names = "-o", paramLabel = "FILE", description = "The log (default: mdout); stdout prints it.")
    @Nullable
    Path log;

    @Option(names = "-r", paramLabel = "FILE", description = "The restart (default: restrt).")
    @Nullable
    Path restart;

    @Option(names = "-inf", paramLabel = "FILE", description = "The latest energy block (default: mdinfo).")
    @Nullable
    Path info;

    @Option(names = "--time", paramLabel = "TIME", description = "Short form: how long to run, such as 1ns or 250ps.")
    @Nullable
    String time;

    @Option(
            names = "--model",
            paramLabel = "NAME",
            description = "Short form: gbn2 (the default), gbn, obc2, obc1, hct, pb or vacuum.")
    @Nullable
    String model;

    @Option(names = "--salt", paramLabel = "MOLAR", description = "Short form: 1:1 salt, mol/L (default: 0).")
    @Nullable
    String salt;

    @Option(names = "--temperature", paramLabel = "KELVIN", description = "Short form: the temperature (default: 300).")
    @Nullable
    String temperature;

    @Option(names = "--friction", paramLabel = "RATE", description = "Short form: the friction, 1/ps (default: 1).")
    @Nullable
    String friction;

    @Option(
            names = "--interval",
            paramLabel = "TIME",
            description = "Short form: the time between frames (default: 1ps; 10ps beyond 10ns).")
    @Nullable
    String interval;

    @Option(names = "--seed", paramLabel = "N", description = "Short form: the random seed (default: from the clock).")
    @Nullable
    Integer seed;

    @Option(
            names = "--continue",
            description = "Short form: go on from the restart -c, without minimising and heating.")
    boolean continues;

    @Option(
            names = "-i",
            paramLabel = "FILE",
            description = "sander's input file, in place of the short form (default: mdin).")
    @Nullable
    Path input;

    @Option(names = "-ref", paramLabel = "FILE", description = "The reference structure of ntr=1 (default: refc).")
    Path reference = Path.of("refc");

    @Option(names = "-y", paramLabel = "FILE", description = "The trajectory for imin=5 (default: inptraj).")
    Path frames = Path.of("inptraj");

    @Option(names = "-v", paramLabel = "FILE", description = "The velocities of ntwv (default: mdvel).")
    Path velocities = Path.of("mdvel");

    @Option(names = "-frc", paramLabel = "FILE", description = "The forces of ntwf (default: mdfrc).")
    Path forces = Path.of("mdfrc");

    @Option(names = "-e", paramLabel = "FILE", description = "The energy table of ntwe (default: mden).")
    Path energies = Path.of("mden");

    @Option(
            names = "--hmr",
            description = "Triple the hydrogens' mass at the cost of their neighbours, for steps of 4 fs.")
    boolean heavyHydrogens;

    @Option(
            names = "--plot",
            paramLabel = "FILE",
            arity = "0..1",
            fallbackValue = "md.png",
            description = "Draw energy, temperature and RMSD against time, as PNG or *.svg (default: md.png).")
    @Nullable
    Path plot;

    @Option(
            names = "--radii",
            paramLabel = "SET",
            description =
                    "bondi, amber6, mbondi, mbondi2 or mbondi3 (default: the topology's, or the model's in the short form).")
    @Nullable
    RadiusSet radii;

    @Option(
            names = "-xvv",
            paramLabel = "FILE",
            description = "The solvent of irism=1 (default: SPC/E water at 298 K).")
    @Nullable
    Path solvent;

    @Option(
            names = "--colvars",
            paramLabel = "FILE",
            description = "Variables and biases in the language of Colvars. Their files are named after -r.")
    @Nullable
    Path colvars;

    @Option(
            names = "--colvars-state",
            paramLabel = "FILE",
            description = "The biases' state to go on from (default in a continued run: the one beside -c).")
    @Nullable
    Path colvarsState;

    @Mixin
    ParameterFiles parameters = new ParameterFiles();

    @Mixin
    MapOptions maps = new MapOptions();

    @Mixin
    CommonOptions common = new CommonOptions();

    boolean isShortForm() {
        return continues
                || Stream.of(time, model, salt, temperature, friction, interval, seed)
                        .anyMatch(Objects::nonNull);
    }

    Path input() {
        return Objects.requireNonNullElse(input, Path.of("mdin"));
    }

    Path trajectory() {
        return Objects.requireNonNullElse(trajectory, Path.of(isShortForm() ? "md.nc" : "mdcrd"));
    }

    Path log() {
        return named(log, "mdout", ".out");
    }

    Path restart() {
        return named(restart, "restrt", ".ncrst");
    }

    Path info() {
        return named(info, "mdinfo", ".info");
    }

    private Path named(@Nullable Path given, String usual, String ending) {
        return given != null ? given : Path.of(isShortForm() ? stem(trajectory()) + ending : usual);
    }

    static String stem(Path path) {
        return path.toString().replaceFirst("\\.\\w+$", "");
    }

    /** In lower case; empty if there is none. */
    static String ending(Path path) {
        return path.toString().substring(stem(path).length()).toLowerCase(Locale.ROOT);
    }
}
