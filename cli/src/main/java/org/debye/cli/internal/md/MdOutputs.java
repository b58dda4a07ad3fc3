package org.debye.cli.internal.md;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debye.cli.internal.console.Console;
import org.debye.cli.internal.console.Json;
import org.debye.cli.internal.console.LogFile;
import org.debye.cli.internal.console.Mdout;
import org.debye.cli.internal.console.Version;
import org.debye.cli.internal.dialect.Values;
import org.debye.core.Coordinates;
import org.debye.core.Precision;
import org.debye.core.SolventModel;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.internal.text.Numbers;
import org.debye.formats.internal.amber.AmberWriter;
import org.debye.formats.internal.io.AtomicFile;
import org.debye.trajectory.internal.Row;
import org.debye.trajectory.internal.RowSink;

/** The files of a run of single points. None takes its place before the run has succeeded. */
final class MdOutputs implements RowSink, AutoCloseable {
    private final Console console;
    private final Map<String, Path> files;
    private final Values cntrl;
    private final MdSettings settings;
    private final Topology topology;
    private final Optional<Path> json;
    private final MinimisationLog layout;
    private final LogFile log;
    private final Optional<AmberWriter> frames;
    private final int[] writtenAtoms;
    private final BornStatistics born;
    /** Every structure if there is a JSON file to write, else only the last. */
    private final List<SinglePoint> points = new ArrayList<>();

    private Coordinates last = Coordinates.wrap();

    MdOutputs(
            Console console,
            Map<String, Path> files,
            Values cntrl,
            MdSettings settings,
            Topology topology,
            Optional<Path> json) {
        this.console = console;
        this.files = files;
        this.cntrl = cntrl;
        this.settings = settings;
        this.topology = topology;
        this.json = json;
        layout = new MinimisationLog(topology, cntrl, settings);
        born = new BornStatistics(topology.atomCount());
        int wanted = cntrl.integer("ntwprt");
        writtenAtoms = IntStream.range(0, wanted > 0 ? Math.min(wanted, topology.atomCount()) : topology.atomCount())
                .toArray();
        log = new LogFile(Objects.requireNonNull(files.get("MDOUT")), console);
        frames = Optional.ofNullable(files.get("MDCRD"))
                .map(path -> new AmberWriter(path, writtenAtoms.length, cntrl.integer("ioutfm") == 1, Version.NUMBER));
    }

    void start(List<String> input) {
        log.write(Mdout.opening(files, input, topology) + layout.controlData());
    }

    @Override
    public void add(Row row, Coordinates positions) {
        if (json.isEmpty()) {
            points.clear();
        }
        SinglePoint point = SinglePoint.fromValues(row.values());
        points.add(point);
        last = positions;
        log.write(layout.structure(cntrl.integer("imin") == 5 ? row.frame() : 0, point));
        frames.ifPresent(writer -> writer.write(positions.select(writtenAtoms), 0));
        settings.solvent()
                .filter(solvent -> cntrl.integer("rbornstat") == 1)
                .ifPresent(solvent -> born.add(solvent.bornRadii(topology, positions)));
    }

    void finish(Precision precision, long started) {
        log.write(born.table() + Mdout.closing(console.warnings(), started));
        AmberWriter.writeRestart(
                Objects.requireNonNull(files.get("RESTRT")), last, cntrl.integer("ntxo") == 2, Version.NUMBER);
        AtomicFile.writeText(
                Objects.requireNonNull(files.get("MDINFO")),
                out -> out.write(layout.block(points.get(points.size() - 1))));
        json.ifPresent(path -> AtomicFile.writeText(path, out -> Json.write(out, document(precision))));
        frames.ifPresent(AmberWriter::commit);
        log.commit();
        if (!log.isStandardOutput()) {
            console.out()
                    .println((cntrl.integer("imin") == 5 ? "Last frame's energy " : "Energy ")
                            + Numbers.fixed(
                                    points.get(points.size() - 1).energies().total(), 4)
                            + " kcal/mol; the terms are in " + files.get("MDOUT"));
        }
    }

    private Map<String, Object> document(Precision precision) {
        Map<String, Object> document = Json.document("md");
        document.put("units", "kcal/mol");
        document.put("precision", precision.name().toLowerCase(Locale.ROOT));
        document.put("solvent", settings.solvent().map(SolventModel::settings).orElse(Map.of("model", "vacuum")));
        document.put("warnings", console.warnings());
        List<Term> terms = Stream.concat(
                        Arrays.stream(Term.values()).filter(Term::isGasPhase),
                        settings.solvent().stream().flatMap(solvent -> solvent.terms().stream()))
                .toList();
        document.put(
                "structures",
                points.stream()
                        .map(point -> new TreeMap<>(Map.of(
                                "energies",
                                Json.terms(point.energies(), terms),
                                "rmsGradient",
                                point.rms(),
                                "largestGradient",
                                point.largest())))
                        .toList());
        return document;
    }

    @Override
    public void close() {
        log.close();
        frames.ifPresent(AmberWriter::close);
    }
}
