package org.debye.cli.internal.ams;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.debye.cli.internal.console.Version;
import org.debye.colvars.ams.MolecularProcess;
import org.debye.colvars.ams.ReactivePath;
import org.debye.colvars.ams.SplittingResult;
import org.debye.core.InputException;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.threads.Team;
import org.debye.formats.internal.amber.NetcdfWriter;
import org.debye.formats.internal.io.FileErrors;
import org.debye.formats.internal.io.FrameWriter;

/** The folder with a run's checkpoints and reactive paths. */
final class RunFolder {
    private static final String CHECKPOINT = "repeat-\\d+";
    private static final String PATH = "path-\\d+\\.nc";

    private final Path folder;

    RunFolder(Path folder, boolean resumes, boolean replaces) {
        this.folder = folder;
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw FileErrors.writing(folder, e);
        }
        if (!Files.isWritable(folder)) {
            throw new InputException("cannot write to " + folder + ": it is read-only");
        }
        if (!resumes && !replaces && !ours(CHECKPOINT + "|" + PATH).isEmpty()) {
            throw new InputException(
                    folder
                            + " holds an earlier run; give --resume to go on with it, -O to replace it, or another folder with -o");
        }
        if (!resumes) {
            remove(CHECKPOINT + "|" + PATH);
        }
    }

    private List<Path> ours(String pattern) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> String.valueOf(file.getFileName()).matches(pattern))
                    .toList();
        } catch (IOException e) {
            throw FileErrors.reading(folder, e);
        }
    }

    private void remove(String pattern) {
        for (Path file : ours(pattern)) {
            try {
                Files.delete(file);
            } catch (IOException e) {
                throw FileErrors.writing(file, e);
            }
        }
    }

    /** Takes paths at even steps through their summed weights, so that those written count alike. Returns how many there are. */
    int writePaths(SplittingResult result, int wanted, double lookTime, int atomCount, Team team) {
        List<Double> weights = result.probabilities();
        double stride = weights.stream().mapToDouble(Double::doubleValue).sum() / wanted;
        List<ReactivePath> chosen = new ArrayList<>();
        double passed = 0;
        for (int repeat = 0; repeat < weights.size(); repeat++) {
            for (ReactivePath path : result.paths(repeat)) {
                passed += weights.get(repeat) / result.paths(repeat).size();
                while (passed > (chosen.size() + 0.5) * stride) {
                    chosen.add(path);
                }
            }
        }
        remove(PATH);
        team.run(chosen.size(), (k, worker) -> {
            Path name = folder.resolve(
                    Numbers.format("path-%0" + Integer.toString(wanted).length() + "d.nc", k + 1));
            try (FrameWriter file =
                    new NetcdfWriter(name, atomCount, List.of(FrameWriter.Quantity.POSITIONS), false, Version.NUMBER)) {
                int[] looks = {0};
                chosen.get(k)
                        .replay(state -> file.write(
                                looks[0]++ * lookTime,
                                List.of(MolecularProcess.positions(state).array())));
                file.commit();
            }
        });
        return chosen.size();
    }
}
