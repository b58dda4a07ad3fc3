package org.debye.cli.internal.traj;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.debye.cli.internal.console.JobFiles;
import org.debye.cli.internal.console.ParameterFiles;
import org.debye.cli.internal.console.ShortForm;
import org.debye.core.RadiusSet;
import org.debye.trajectory.FrameRange;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The frames that a command of debye traj works on, and the atoms that it keeps. */
final class TrajOptions {
    @Option(names = "-p", paramLabel = "FILE", required = true, description = "The topology of the frames.")
    Path topology = Path.of("");

    @Option(
            names = "-y",
            paramLabel = "FILE",
            arity = "1..*",
            required = true,
            description = "The trajectories, in any format, as one sequence.")
    List<Path> trajectories = new ArrayList<>();

    @Option(
            names = "--frames",
            paramLabel = "FIRST:LAST:STEP",
            description = "Frames from 1, such as 1:500:5, 100: or ::10 (default: all).")
    String frames = "1:";

    @Option(names = "--select", paramLabel = "MASK", description = "Keep only these atoms.")
    @Nullable
    String select;

    @Option(
            names = "--strip",
            paramLabel = "MASK",
            arity = "0..1",
            fallbackValue = SOLVENT,
            description = "Remove these atoms, or with no mask water and the usual ions.")
    @Nullable
    String strip;

    @Option(
            names = "--radii",
            paramLabel = "SET",
            description = "bondi, amber6, mbondi, mbondi2 or mbondi3 (default: the topology's).")
    @Nullable
    RadiusSet radii;

    @Mixin
    ParameterFiles parameters = new ParameterFiles();

    static final String SOLVENT = "solvent";

    FrameRange range() {
        return ShortForm.frames(frames);
    }

    void addInputs(JobFiles files) {
        files.input(topology);
        parameters.files().forEach(files::input);
        trajectories.forEach(files::input);
    }
}
