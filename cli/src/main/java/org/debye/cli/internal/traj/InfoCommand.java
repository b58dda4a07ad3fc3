package org.debye.cli.internal.traj;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.debye.cli.internal.console.CommonOptions;
import org.debye.cli.internal.console.Console;
import org.debye.cli.internal.console.JobFiles;
import org.debye.cli.internal.console.Json;
import org.debye.cli.internal.console.ShortForm;
import org.debye.core.Atom;
import org.debye.core.Cell;
import org.debye.core.Mask;
import org.debye.core.Topology;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.io.AtomicFile;
import org.debye.trajectory.Stripping;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Describes a topology and its trajectories. */
@Command(
        name = "info",
        description = "Describe a topology and its trajectories, reading every frame.",
        footer = {"", "Example:", "  debye traj info -p complex.prmtop -y md.nc"})
public final class InfoCommand implements Runnable {
    private final Console console;

    @Mixin
    TrajOptions options = new TrajOptions();

    @Mixin
    CommonOptions common = new CommonOptions();

    public InfoCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        JobFiles files = common.start(console);
        options.addInputs(files);
        files.check();
        Frames frames = Frames.asStored(options, console);
        Topology topology = frames.topology;
        DoubleSummaryStatistics times = new DoubleSummaryStatistics();
        List<Cell> box = new ArrayList<>();
        long count = frames.forEach((number, time, frame) -> {
            times.accept(time);
            if (box.isEmpty() && frame.cell() != null) {
                box.add(frame.cell());
            }
        });
        Map<String, Object> facts = Json.object(
                "atoms",
                topology.atomCount(),
                "residues",
                topology.residues().size(),
                "charge",
                Math.rint(1e4 * Arrays.stream(topology.perAtom(Atom::charge)).sum()) / 1e4,
                "molecules",
                molecules(topology),
                "solventResidues",
                Stripping.solventResidues(topology),
                "radii",
                topology.hasRadii() ? ShortForm.describeRadii(topology) : "none",
                "frames",
                count);
        if (!Double.isNaN(times.getSum())) {
            facts.put("time", List.of(times.getMin(), times.getMax()));
        }
        box.forEach(cell ->
                facts.put("box", List.of(cell.a(), cell.b(), cell.c(), cell.alpha(), cell.beta(), cell.gamma())));
        Map<String, Object> document = Json.document("traj-info");
        document.putAll(facts);
        common.json().ifPresent(path -> AtomicFile.writeText(path, out -> Json.write(out, document)));
        facts.putIfAbsent("box", "none");
        facts.forEach((name, value) -> console.out()
                .println(Numbers.format(
                        "%-18s %s",
                        Map.of(
                                        "solventResidues",
                                        "waters and ions",
                                        "time",
                                        "time, ps",
                                        "box",
                                        "first box, Å and °",
                                        "charge",
                                        "charge, e")
                                .getOrDefault(name, name),
                        shown(value))));
    }

    private static String shown(Object value) {
        return value instanceof List<?> items
                ? Words.some(items.stream().map(InfoCommand::shown).toList(), 12)
                : value instanceof Double number
                        ? Numbers.plain(Math.rint(1e3 * number) / 1e3)
                        : value.toString().replaceAll("\\p{Cc}", " ");
    }

    /** Masks of those that are not water or single atoms. */
    private static List<String> molecules(Topology topology) {
        return topology.interactions().bondedTo().components().stream()
                .filter(atoms -> atoms.length > 5)
                .map(atoms -> Mask.covering(
                                topology, Arrays.stream(atoms).sorted().toArray())
                        .toString())
                .toList();
    }
}
