package org.debye.cli.internal.mmpbsa;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.debye.cli.internal.dialect.Dialect;
import org.debye.cli.internal.dialect.InputFile;
import org.debye.core.Listener;
import org.debye.core.SolventModel;
import org.debye.core.Topology;
import org.debye.mmpbsa.Binding;
import org.debye.trajectory.FrameRange;
import org.debye.trajectory.Stripping;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Lends the solvents of debye mmpbsa, with its defaults and its input file, to commands that have no ligand. */
public final class ScoringSolvents {
    @Option(
            names = "--model",
            paramLabel = "NAME",
            description = "hct, obc1, obc2 (the default), gbn, gbn2, pb or rism; or several, such as obc2,pb.")
    @Nullable
    String model;

    @Option(names = "--salt", paramLabel = "MOLAR", description = "1:1 salt, mol/L (default: 0).")
    @Nullable
    String salt;

    @Option(names = "--spacing", paramLabel = "Å", description = "The grid spacing of pb and rism (default: 0.5).")
    @Nullable
    String spacing;

    @Option(
            names = "-i",
            paramLabel = "FILE",
            description = "The &gb, &pb and &rism groups of an input file of MMPBSA.py.")
    @Nullable
    Path input;

    public Optional<Path> inputFile() {
        return Optional.ofNullable(input);
    }

    /** By their names in JSON. */
    public Map<String, SolventModel> make(
            Topology solute, Optional<Stripping> stripping, List<Path> files, FrameRange frames, Listener listener) {
        MmpbsaOptions options = new MmpbsaOptions();
        options.model = model;
        options.salt = salt;
        options.spacing = spacing;
        options.input = input;
        options.trajectories = files;
        InputFile settings =
                input == null ? Dialect.mmpbsa().defaults() : Dialect.mmpbsa().read(input);
        for (String name : List.of("startframe", "endframe", "interval", "strip_mask", "PBRadii")) {
            if (settings.group("general").has(name)) {
                listener.warning(
                        name + " of " + input + " does not apply here, where only the solvent is read from it");
            }
        }
        Map<String, SolventModel> models = new LinkedHashMap<>();
        new Solvents(options, settings, false)
                .make(new ScoredSystem(Binding.stability(solute), stripping, files, false), frames, listener)
                .forEach(solvent -> models.put(solvent.key(), solvent.model()));
        return models;
    }
}
