package org.debye.cli.internal.traj;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.debye.cli.internal.console.CommonOptions;
import org.debye.cli.internal.console.Console;
import org.debye.cli.internal.console.JobFiles;
import org.debye.cli.internal.console.Json;
import org.debye.cli.internal.console.ShortForm;
import org.debye.cli.internal.rism.SolventSource;
import org.debye.core.Atom;
import org.debye.core.Coordinates;
import org.debye.core.Grid;
import org.debye.core.GridMap;
import org.debye.core.InputException;
import org.debye.core.Precision;
import org.debye.core.internal.text.Words;
import org.debye.formats.Maps;
import org.debye.formats.Structure;
import org.debye.formats.internal.io.AtomicFile;
import org.debye.formats.internal.volume.MapFormat;
import org.debye.md.internal.Superposition;
import org.debye.pbsa.PbMap;
import org.debye.pbsa.PoissonBoltzmann;
import org.debye.rism.Box;
import org.debye.rism.Rism;
import org.debye.rism.RismSolution;
import org.debye.rism.RismSolver;
import org.debye.rism.solvent.Closure;
import org.debye.rism.solvent.Susceptibility;
import org.debye.trajectory.Stripping;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Averages a map over fitted frames. */
@Command(
        name = "map",
        description = "Average the electrostatic potential, or a solvent's density, over fitted frames.",
        footer = {
            "",
            "Examples:",
            "  debye traj map -p protein.prmtop -y md.nc --salt 0.15 --frames ::10 -o potential.dx",
            "  debye traj map -p protein.prmtop -y md.nc --density O --fit @CA -o water.mrc"
        })
public final class MapCommand implements Runnable {
    /** Å of solvent around the first frame. */
    private static final double MARGIN = 12;

    private final Console console;
    private @Nullable Function<Coordinates, GridMap> mapping;
    private @Nullable Structure first;
    private @Nullable Grid grid;
    private double[] sums = new double[0];

    @Mixin
    TrajOptions options = new TrajOptions();

    @Option(
            names = "--fit",
            paramLabel = "MASK",
            description = "The atoms by whose mass each frame is laid onto the first (default: all).")
    String fit = "*";

    @Option(
            names = "--density",
            paramLabel = "SITE",
            arity = "0..1",
            fallbackValue = "O",
            description =
                    "Map g of O (the default), H1, Na+ or Cl- by 3D-RISM with KH, not the Poisson-Boltzmann potential in kT/e.")
    @Nullable
    String site;

    @Option(names = "--salt", paramLabel = "MOLAR", description = "1:1 salt, mol/L (default: 0).")
    String salt = "0";

    @Option(names = "--spacing", paramLabel = "Å", description = "The grid spacing (default: 0.5).")
    @Nullable
    String spacing;

    @Option(
            names = "-o",
            paramLabel = "FILE",
            description =
                    "The map: *.dx, *.dx.gz, *.cube, *.mrc or *.ccp4 (default: mean.dx). It lies on the first frame.")
    Path output = Path.of("mean.dx");

    @Mixin
    CommonOptions common = new CommonOptions();

    public MapCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        MapFormat.of(output);
        JobFiles files = common.start(console);
        options.addInputs(files);
        files.output("-o", output);
        files.check();
        Frames frames = Frames.ofSolute(options, options.parameters.read(options.topology, console), console);
        if (frames.topology.hasBonds()) {
            frames.makeWhole();
        }
        if (Stripping.solventResidues(frames.topology) > 100) {
            console.warning("the waters and ions of " + options.topology + " count as solute; --strip removes them");
        }
        frames.fit(fit);
        long count = frames.forEach((number, time, frame) -> {
            if (mapping == null) {
                first = new Structure(frames.topology, frame.positions());
                mapping = mapping(first);
            }
            try {
                add(mapping.apply(frame.positions()));
            } catch (InputException e) {
                throw new InputException("frame " + number + ": " + e.getMessage(), e);
            }
        });
        float[] mean = new float[sums.length];
        for (int k = 0; k < mean.length; k++) {
            mean[k] = (float) (sums[k] / (double) count);
        }
        String quantity = site == null ? "POTENTIAL (kT/e)" : "g of " + site;
        Maps.write(output, new GridMap(Objects.requireNonNull(grid), mean), quantity, Objects.requireNonNull(first));
        Map<String, Object> document = Json.document("traj-map");
        document.putAll(
                Json.object("output", output, "quantity", quantity, "frames", count, "warnings", console.warnings()));
        common.json().ifPresent(path -> AtomicFile.writeText(path, out -> Json.write(out, document)));
        console.out()
                .println("Wrote the mean " + (site == null ? "potential" : quantity) + " over "
                        + Words.count(count, "frame") + " to " + output);
    }

    private void add(GridMap map) {
        grid = map.grid();
        sums = sums.length == 0 ? new double[map.values().length] : sums;
        Arrays.setAll(sums, k -> sums[k] + map.values()[k]);
    }

    private Function<Coordinates, GridMap> mapping(Structure start) {
        double step = ShortForm.positive("--spacing", spacing, 0.5);
        double[] xyz = start.positions().array();
        List<DoubleSummaryStatistics> spans = IntStream.range(0, 3)
                .mapToObj(axis -> IntStream.range(0, xyz.length / 3)
                        .mapToDouble(atom -> xyz[3 * atom + axis])
                        .summaryStatistics())
                .toList();
        Precision precision = common.precision(Precision.SINGLE, console);
        if (site == null) {
            Grid box = Grid.centred(
                    spans.stream()
                            .mapToDouble(span -> (span.getMin() + span.getMax()) / 2)
                            .toArray(),
                    new double[] {step, step, step},
                    spans.stream()
                            .mapToInt(span -> (int) Math.ceil((span.getMax() - span.getMin() + 2 * MARGIN) / step) + 1)
                            .toArray());
            PoissonBoltzmann water = PoissonBoltzmann.water()
                    .withSalt(ShortForm.salt(salt))
                    .withSpacing(step)
                    .withThreads(common.threads());
            return positions -> water.solve(start.topology(), positions, box, precision)
                    .map(PbMap.POTENTIAL)
                    .map(potential -> potential / water.thermalEnergy());
        }
        Susceptibility solvent =
                new SolventSource(null, SolventSource.water(ShortForm.salt(salt))).load(List.of(Closure.KH), console);
        List<String> names =
                solvent.components().stream().map(one -> one.site().name()).toList();
        int index = IntStream.range(0, names.size())
                .filter(k -> names.get(k).equalsIgnoreCase(site))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "--density must be one of " + String.join(", ", names) + "; ions need --salt"));
        // The box is centred on the mass, so it reaches the furthest atom on both sides. Counts that 8 divides
        // transform quickly.
        double[] centre =
                Superposition.centre(start.positions(), start.topology().perAtom(Atom::mass));
        int[] counts = IntStream.range(0, 3)
                .map(axis -> 8
                        * (int) Math.ceil((Math.max(
                                                spans.get(axis).getMax() - centre[axis],
                                                centre[axis] - spans.get(axis).getMin())
                                        + MARGIN)
                                / (4 * step)))
                .toArray();
        RismSolver solver = Rism.in(solvent)
                .withBox(Box.fixed(
                                counts,
                                Arrays.stream(counts)
                                        .mapToDouble(count -> count * step)
                                        .toArray())
                        .withCentre(Box.Centre.MASS, true))
                .withHistory(1)
                .solver(start.topology(), precision, common.threads());
        return positions -> solver.solve(positions).map(RismSolution.SiteMap.DISTRIBUTION, index);
    }
}
