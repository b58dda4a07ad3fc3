package org.debye.cli.internal.md;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.debye.cli.internal.dialect.Dialect;
import org.debye.cli.internal.dialect.InputFile;
import org.debye.cli.internal.dialect.Values;
import org.debye.core.Coordinates;
import org.debye.core.Listener;
import org.debye.core.Mask;
import org.debye.core.Potential;
import org.debye.core.Topology;
import org.debye.core.internal.text.Words;
import org.debye.formats.Trajectories;
import org.debye.formats.internal.io.AtomicFile;
import org.debye.md.PositionalRestraints;

/** The restraints and frozen atoms that an input file asks for. */
final class Restraints {
    private final NmrInput nmr;
    private final Topology topology;
    private final List<Potential> positional = new ArrayList<>();
    private final List<RstGroups.Entry> entries;
    private final int[] frozen;

    Restraints(
            InputFile mdin,
            Control control,
            NmrInput nmr,
            Topology topology,
            Coordinates start,
            Path reference,
            Listener listener) {
        this.nmr = nmr;
        this.topology = topology;
        Values cntrl = control.cntrl();
        AtomGroups groups = new AtomGroups(mdin, topology);
        if (cntrl.integer("ntr") == 1) {
            if (!Files.exists(reference)) {
                throw cntrl.error(
                        "ntr",
                        "ntr=1 needs reference positions, and there is no file " + reference
                                + "; name one with -ref, often the same as -c");
            }
            Coordinates places = Trajectories.firstFrame(reference, topology);
            selected(cntrl, "restraintmask", places, groups)
                    .forEach(group ->
                            positional.add(new PositionalRestraints(group.atoms(), places, group.forceConstant())));
            if (cntrl.has("restraintmask") && cntrl.real("restraint_wt") == 0) {
                listener.warning("restraint_wt is 0, so ntr=1 holds nothing");
            }
        } else if (cntrl.has("restraintmask") && !cntrl.has("ntr")) {
            listener.warning("restraintmask has no effect without ntr=1");
        }
        BitSet still = new BitSet();
        if (cntrl.integer("ibelly") == 1) {
            still.set(0, topology.atomCount());
            selected(cntrl, "bellymask", start, groups)
                    .forEach(group -> Arrays.stream(group.atoms()).forEach(still::clear));
            listener.note("the energies include the terms among frozen atoms, which sander leaves out");
        }
        frozen = still.stream().toArray();
        entries = cntrl.integer("nmropt") == 0 ? List.of() : RstGroups.read(rstGroups(mdin, listener), topology);
        if (!control.isDynamics() && varies(control.steps() - 1)) {
            throw cntrl.error(
                    "nmropt",
                    "the restraints change from step to step, but a minimisation needs one energy; give them constant weights, or minimise in stages");
        }
    }

    private List<AtomGroups.Group> selected(Values cntrl, String name, Coordinates positions, AtomGroups groups) {
        Optional<Mask> mask = cntrl.mask(name);
        List<AtomGroups.Group> chosen = mask.map(given ->
                        List.of(new AtomGroups.Group(given.select(topology, positions), cntrl.real("restraint_wt"))))
                .orElseGet(() -> groups.read(name.equals("restraintmask")));
        if (chosen.isEmpty() || chosen.get(0).atoms().length == 0) {
            throw cntrl.error(
                    name,
                    mask.isPresent()
                            ? name + " " + Words.quote(cntrl.text(name)) + " selects no atom of " + topology.source()
                            : "no atoms are selected; give " + name + ", or groups at the end of the file");
        }
        return chosen;
    }

    private List<Values> rstGroups(InputFile mdin, Listener listener) {
        Path file = nmr.files().get("DISANG");
        if (file == null) {
            return mdin.repeats("rst");
        }
        List<Values> groups = Dialect.restraints().read(file).repeats("rst");
        if (groups.isEmpty()) {
            listener.warning(file + " has no &rst group, so nothing is restrained by it");
        }
        if (!mdin.repeats("rst").isEmpty()) {
            listener.warning("the &rst groups of " + mdin.source() + " have no effect, since DISANG names a file");
        }
        return groups;
    }

    /** Whether the restraints change up to this step. */
    boolean varies(long lastStep) {
        return entries.stream()
                .anyMatch(entry -> !nmr.weight.isConstantUntil(lastStep, 1)
                        || !entry.wellAt(0).equals(entry.wellAt(lastStep))
                        || (entry.firstStep() > 0 && entry.firstStep() <= lastStep)
                        || entry.lastStep() < lastStep);
    }

    boolean exist() {
        return !positional.isEmpty() || !entries.isEmpty();
    }

    int[] frozen() {
        return frozen;
    }

    NmrInput input() {
        return nmr;
    }

    /** Each thread needs its own. */
    NmrRestraints newNmr() {
        return new NmrRestraints(entries, nmr.weight, topology);
    }

    Potential addTo(Potential potential, NmrRestraints geometric) {
        return positional.stream().reduce(entries.isEmpty() ? potential : potential.plus(geometric), Potential::plus);
    }

    /** Writes LISTIN or LISTOUT where the input asks for it, and returns what belongs in the log. */
    String list(String role, NmrRestraints geometric, Coordinates positions) {
        Optional.ofNullable(nmr.files().get(role))
                .ifPresent(path -> AtomicFile.writeText(path, out -> out.write(geometric.listing(positions))));
        return nmr.listsInLog(role) ? geometric.listing(positions) : "";
    }
}
