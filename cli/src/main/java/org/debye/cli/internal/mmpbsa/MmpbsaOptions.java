package org.debye.cli.internal.mmpbsa;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.debye.cli.internal.console.ParameterFiles;
import org.debye.cli.internal.console.ShortForm;
import org.debye.cli.internal.dialect.Values;
import org.debye.core.InputException;
import org.debye.core.RadiusSet;
import org.debye.formats.Topologies;
import org.debye.mmpbsa.Species;
import org.debye.trajectory.FrameRange;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command line of debye mmpbsa: MMPBSA.py's flags, and the short form. */
final class MmpbsaOptions {
    @Option(
            names = "-cp",
            paramLabel = "FILE",
            description =
                    "The topology: a dry prmtop, or a .top or PSF with or without solvent (default: complex_prmtop).")
    @Nullable
    Path complex;

    @Option(
            names = {"-y", "-ct"},
            paramLabel = "FILE",
            arity = "1..*",
            description = "The complex's trajectories, in any format (default: mdcrd).")
    List<Path> trajectories = new ArrayList<>();

    @Option(
            names = "--ligand",
            paramLabel = "MASK",
            description =
                    "The ligand, such as :LIG or :86-98. The receptor is the rest. With no ligand, only the complex is scored.")
    @Nullable
    String ligandMask;

    @Mixin
    GroupOptions groups = new GroupOptions();

    @Mixin
    ParameterFiles parameters = new ParameterFiles();

    @Option(
            names = "-rp",
            paramLabel = "FILE",
            description = "The receptor's topology, with -lp, in place of --ligand.")
    @Nullable
    Path receptor;

    @Option(names = "-lp", paramLabel = "FILE", description = "The ligand's topology.")
    @Nullable
    Path ligand;

    @Option(names = "-sp", paramLabel = "FILE", description = "The topology of the trajectories, if they hold solvent.")
    @Nullable
    Path solvated;

    @Option(
            names = "-i",
            paramLabel = "FILE",
            description = "An input file of MMPBSA.py. The next five options override it.")
    @Nullable
    Path input;

    @Option(
            names = "--model",
            paramLabel = "NAME",
            description = "hct, obc1, obc2 (the default), gbn, gbn2, pb or rism; obc2,pb gives both in one pass.")
    @Nullable
    String model;

    @Option(names = "--salt", paramLabel = "MOLAR", description = "1:1 salt, mol/L (default: 0).")
    @Nullable
    String salt;

    @Option(names = "--spacing", paramLabel = "Å", description = "The grid spacing of pb and rism (default: 0.5).")
    @Nullable
    String spacing;

    @Option(
            names = "--frames",
            paramLabel = "FIRST:LAST:STEP",
            description = "Frames from 1, such as 1:500:5, 100: or ::10 (default: all).")
    @Nullable
    String frames;

    @Option(
            names = "--radii",
            paramLabel = "SET",
            description = "bondi, amber6, mbondi, mbondi2 or mbondi3 (default: the topology's).")
    @Nullable
    RadiusSet radii;

    @Option(
            names = "-xvvfile",
            paramLabel = "FILE",
            description = "The solvent of rism (default: SPC/E water at 298 K).")
    @Nullable
    Path solvent;

    @Option(
            names = "-o",
            paramLabel = "FILE",
            description = "The results (default: FINAL_RESULTS_MMPBSA.dat, or ranking.csv for a batch).")
    @Nullable
    Path resultsFile;

    @Option(names = "-eo", paramLabel = "FILE", description = "Each frame's energies, as CSV.")
    @Nullable
    Path frameEnergies;

    @Option(names = "-do", paramLabel = "FILE", description = "The decomposition (default: FINAL_DECOMP_MMPBSA.dat).")
    Path shares = Path.of("FINAL_DECOMP_MMPBSA.dat");

    @Option(names = "-deo", paramLabel = "FILE", description = "Each frame's decomposition, as CSV.")
    @Nullable
    Path frameShares;

    @Mixin
    AnalysisOptions analyses = new AnalysisOptions();

    @Option(
            names = {"-yr", "-rt"},
            paramLabel = "FILE",
            arity = "1..*",
            description = "The free receptor's own trajectories.")
    List<Path> receptorTrajectories = new ArrayList<>();

    @Option(
            names = {"-yl", "-lt"},
            paramLabel = "FILE",
            arity = "1..*",
            description = "The free ligand's.")
    List<Path> ligandTrajectories = new ArrayList<>();

    @Option(names = "-srp", paramLabel = "FILE", description = "The topology of -yr, if it holds solvent.")
    @Nullable
    Path solvatedReceptor;

    @Option(names = "-slp", paramLabel = "FILE", description = "The same for -yl.")
    @Nullable
    Path solvatedLigand;

    @Option(names = "-mc", paramLabel = "FILE", description = "The mutant complex's topology, for &alanine_scanning.")
    @Nullable
    Path mutantComplex;

    @Option(names = "-mr", paramLabel = "FILE", description = "The mutant receptor's.")
    @Nullable
    Path mutantReceptor;

    @Option(names = "-ml", paramLabel = "FILE", description = "The mutant ligand's.")
    @Nullable
    Path mutantLigand;

    @Option(names = "--resume", description = "Go on from the journal of a run that was stopped.")
    boolean resume;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Score only the I-th of N shares, from 1, and save it with --json for debye merge.")
    @Nullable
    String shard;

    @Option(names = "--skip-bad-frames", description = "Leave out and list frames that cannot be scored.")
    boolean skipBadFrames;

    @Option(names = "-prefix", hidden = true)
    @Nullable
    String scratchPrefix;

    @Option(names = "--clean", hidden = true)
    boolean clean;

    @Option(
            names = {"-make-mdins", "-use-mdins", "-rewrite-output"},
            hidden = true)
    boolean needsScratchFiles;

    void check() {
        if (needsScratchFiles) {
            throw new InputException(
                    "-make-mdins, -use-mdins and -rewrite-output work on MMPBSA.py's scratch files, and Debye writes none; put the settings in the input file and run again");
        }
        if (mutantComplex == null && (mutantReceptor != null || mutantLigand != null)) {
            throw new InputException("-mr and -ml need the mutant complex too; give -mc");
        }
        if (!groups.both.isEmpty()
                && (groups.index == null || groups.both.size() > 2 || groups.receptor != null || ligandMask != null)) {
            throw new InputException("-cg takes two groups of the index file -ci, in place of --receptor and --ligand");
        }
        if (groups.isUsed() && complex != null && solvated != null) {
            throw new InputException(
                    "--index and --receptor cut the complex out of one topology; give -cp or -sp, not both");
        }
        if ((receptor == null) != (ligand == null)) {
            throw new InputException("give both -rp and -lp, or neither and --ligand MASK");
        }
    }

    /** A mask, or an index group. */
    Optional<String> ligandName() {
        return groups.both.stream().skip(1).findFirst().or(() -> Optional.ofNullable(ligandMask));
    }

    Path results() {
        return resultsFile != null
                ? resultsFile
                : Path.of(analyses.batch != null ? "ranking.csv" : "FINAL_RESULTS_MMPBSA.dat");
    }

    List<Path> ownTrajectories(Species partner) {
        return partner == Species.RECEPTOR ? receptorTrajectories : ligandTrajectories;
    }

    boolean hasOwnTrajectories() {
        return !receptorTrajectories.isEmpty() || !ligandTrajectories.isEmpty();
    }

    /** The complex's first. */
    List<Path> allTrajectories() {
        return Stream.of(trajectoryFiles(), receptorTrajectories, ligandTrajectories)
                .flatMap(List::stream)
                .toList();
    }

    /** The settings of a batch, with the files of one of its rows. */
    MmpbsaOptions forRow(BatchTable.Entry row) {
        MmpbsaOptions one = new MmpbsaOptions();
        one.complex = row.topology();
        one.solvated = row.solvated().orElse(null);
        one.trajectories = List.of(row.trajectory());
        one.ligandMask = row.ligand();
        one.groups = groups;
        one.parameters = parameters;
        one.input = input;
        one.model = model;
        one.salt = salt;
        one.spacing = spacing;
        one.frames = frames;
        one.radii = radii;
        one.solvent = solvent;
        one.resume = resume;
        one.skipBadFrames = skipBadFrames;
        return one;
    }

    List<Path> trajectoryFiles() {
        return trajectories.isEmpty() ? List.of(Path.of("mdcrd")) : trajectories;
    }

    /** Empty if the complex is to be cut out of the solvated topology. */
    Optional<Path> complexFile() {
        Path usual = Path.of("complex_prmtop");
        boolean fromSolvated = solvated != null && (ligandName().isPresent() || !Files.exists(usual));
        if (complex == null && !fromSolvated && !Files.exists(usual)) {
            throw new InputException("give the complex's topology with -cp (see debye mmpbsa --help)");
        }
        return complex != null ? Optional.of(complex) : fromSolvated ? Optional.empty() : Optional.of(usual);
    }

    /** Each topology that was given, by its role. */
    Map<String, Path> topologyFiles() {
        Map<String, Path> files = new LinkedHashMap<>();
        Optional.ofNullable(solvated).ifPresent(path -> files.put("solvated", path));
        complexFile().ifPresent(path -> files.put("complex", path));
        Optional.ofNullable(receptor).ifPresent(path -> files.put("receptor", path));
        Optional.ofNullable(ligand).ifPresent(path -> files.put("ligand", path));
        Optional.ofNullable(solvatedReceptor)
                .filter(path -> !receptorTrajectories.isEmpty())
                .ifPresent(path -> files.put("solvated receptor", path));
        Optional.ofNullable(solvatedLigand)
                .filter(path -> !ligandTrajectories.isEmpty())
                .ifPresent(path -> files.put("solvated ligand", path));
        Optional.ofNullable(mutantComplex).ifPresent(path -> files.put("mutant complex", path));
        Optional.ofNullable(mutantReceptor).ifPresent(path -> files.put("mutant receptor", path));
        Optional.ofNullable(mutantLigand).ifPresent(path -> files.put("mutant ligand", path));
        return files;
    }

    /** The files that those topologies draw on. */
    List<Path> furtherFiles() {
        return Stream.of(
                        parameters.files().stream(),
                        Stream.ofNullable(groups.index),
                        topologyFiles().values().stream().flatMap(path -> Topologies.includes(path).stream()))
                .flatMap(Function.identity())
                .toList();
    }

    FrameRange frameRange(Values general) {
        if (frames == null) {
            long first = (long) general.real("startframe");
            long last = general.has("endframe") ? (long) general.real("endframe") : Long.MAX_VALUE;
            if (last < first) {
                throw general.error("startframe", "startframe=" + first + " comes after endframe=" + last);
            }
            return new FrameRange(first, last, (long) general.real("interval"));
        }
        return ShortForm.frames(frames);
    }
}
