package org.debye.cli.internal.md;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.debye.cli.internal.console.CommonOptions;
import org.debye.cli.internal.console.Console;
import org.debye.cli.internal.console.JobFiles;
import org.debye.cli.internal.dialect.Dialect;
import org.debye.cli.internal.dialect.InputFile;
import org.debye.cli.internal.dialect.Values;
import org.debye.core.Coordinates;
import org.debye.core.Frame;
import org.debye.core.InputException;
import org.debye.core.Precision;
import org.debye.core.RadiusSet;
import org.debye.core.Topology;
import org.debye.core.Trajectory;
import org.debye.formats.Topologies;
import org.debye.formats.Trajectories;
import org.debye.trajectory.BadFrameException;
import org.debye.trajectory.Processing;
import org.debye.trajectory.internal.FrameWork;
import org.debye.trajectory.internal.PostProcessor;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Single-point energies, with the flags, input file and mdout of sander. */
@Command(
        name = "md",
        description = "Single-point energies in implicit solvent, as sander gives them.",
        footer = {
            "",
            "Example, with the line  &cntrl imin=1, maxcyc=1, igb=5, saltcon=0.15 /  in mdin:",
            "  debye md -O -i mdin -o mdout -p protein.prmtop -c protein.rst7"
        })
public final class MdCommand implements Runnable {
    /** Below this, plain code has finished one structure before the vector kernels are compiled. */
    private static final int ATOMS_WORTH_VECTORS = 5000;

    private final Console console;

    @Option(names = "-i", paramLabel = "FILE", description = "The input file (default: mdin).")
    Path input = Path.of("mdin");

    @Option(names = "-o", paramLabel = "FILE", description = "The log (default: mdout); stdout prints it.")
    Path log = Path.of("mdout");

    @Option(names = "-p", paramLabel = "FILE", description = "The topology (default: prmtop).")
    Path topologyFile = Path.of("prmtop");

    @Option(names = "-c", paramLabel = "FILE", description = "The coordinates (default: inpcrd).")
    Path start = Path.of("inpcrd");

    @Option(names = "-y", paramLabel = "FILE", description = "The trajectory for imin=5 (default: inptraj).")
    Path frames = Path.of("inptraj");

    @Option(names = "-r", paramLabel = "FILE", description = "The final coordinates (default: restrt).")
    Path restart = Path.of("restrt");

    @Option(names = "-x", paramLabel = "FILE", description = "The frames of imin=5, if ntwx is set (default: mdcrd).")
    Path trajectory = Path.of("mdcrd");

    @Option(names = "-inf", paramLabel = "FILE", description = "The last energy block (default: mdinfo).")
    Path info = Path.of("mdinfo");

    @Option(
            names = {"-ref", "-v", "-frc", "-e"},
            hidden = true)
    List<String> unusedBySinglePoints = new ArrayList<>();

    @Option(
            names = "--radii",
            paramLabel = "SET",
            description = "bondi, amber6, mbondi, mbondi2 or mbondi3 (default: the topology's).")
    @Nullable
    RadiusSet radii;

    @Mixin
    CommonOptions common = new CommonOptions();

    public MdCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        long started = System.nanoTime();
        JobFiles files = common.start(console);
        InputFile mdin = Dialect.mdin().read(input);
        Values cntrl = mdin.group("cntrl");
        if (!cntrl.isPresent()) {
            throw new InputException(input + " has no &cntrl group");
        }
        MdSettings settings = MdSettings.of(cntrl);
        boolean series = cntrl.integer("imin") == 5;
        Map<String, Path> assignments = assign(files, series, series && cntrl.integer("ntwx") > 0);
        Topology topology = topology(settings);
        Coordinates first = Trajectories.firstFrame(start, topology);
        Precision precision = common.precision(
                series || topology.atomCount() >= ATOMS_WORTH_VECTORS ? Precision.SINGLE : Precision.DOUBLE, console);
        FrameWork work = new FrameWork(topology, new int[0], () -> settings.evaluator(topology, precision));
        settings.solvent().ifPresent(solvent -> solvent.warnings(topology).forEach(console::warning));
        Trajectory structures = series ? Trajectories.open(frames) : Trajectory.of(List.of(new Frame(first, null)));
        try (MdOutputs outputs = new MdOutputs(console, assignments, cntrl, settings, topology, common.json())) {
            outputs.start(mdin.text());
            PostProcessor.run(
                    structures,
                    work,
                    Processing.defaults().withThreads(common.threads()).withListener(console),
                    () -> outputs);
            outputs.finish(precision, started);
        } catch (BadFrameException e) {
            throw series ? e : new InputException(start + ": " + e.getMessage(), e);
        }
    }

    private Map<String, Path> assign(JobFiles files, boolean series, boolean writesFrames) {
        Map<String, Path> roles = new LinkedHashMap<>();
        roles.put("MDIN", input);
        roles.put("MDOUT", log);
        roles.put("INPCRD", start);
        roles.put("PARM", topologyFile);
        roles.put("RESTRT", restart);
        roles.put("MDINFO", info);
        Stream.of(input, start, topologyFile).forEach(files::input);
        files.output("-o", log.toString().equals("stdout") ? null : log);
        files.output("-r", restart);
        files.replacedOutput("-inf", info);
        if (series) {
            roles.put("INPTRA", frames);
            files.input(frames);
        }
        if (writesFrames) {
            roles.put("MDCRD", trajectory);
            files.output("-x", trajectory);
        }
        files.check();
        return roles;
    }

    private Topology topology(MdSettings settings) {
        Topology topology = Topologies.read(topologyFile);
        if (!topology.hasForceField()) {
            throw new InputException(topologyFile + " has charges and radii but no force field; give a prmtop");
        }
        if (radii == null && !topology.hasRadii() && settings.solvent().isPresent()) {
            RadiusSet own = settings.solvent().get().model().radii();
            console.note(topologyFile + " has no radii, so " + own.label() + " radii are used; --radii chooses others");
            return topology.withRadii(own);
        }
        return radii == null ? topology : topology.withRadii(radii);
    }
}
