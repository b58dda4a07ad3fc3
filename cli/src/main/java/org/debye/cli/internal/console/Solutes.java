package org.debye.cli.internal.console;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.debye.core.Coordinates;
import org.debye.core.Frame;
import org.debye.core.FrameReader;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.RadiusSet;
import org.debye.core.Snapshot;
import org.debye.core.Topology;
import org.debye.core.internal.sites.VirtualSites;
import org.debye.core.internal.terms.TermTable;
import org.debye.formats.Trajectories;
import org.debye.trajectory.Stripping;
import org.debye.trajectory.internal.Imaging;
import org.jspecify.annotations.Nullable;

/** Finds the solute in a PSF or a GROMACS topology, which usually describes a whole solvated box. */
public final class Solutes {
    /** Å. A longer bond has been cut by the box. */
    private static final double BROKEN = 5;

    private Solutes() {}

    public static boolean isForeign(Topology topology) {
        return topology.interactions().family().isForeign();
    }

    /** Every atom of an Amber topology, or of one that has nothing but solvent. */
    public static int[] atoms(Topology whole) {
        return isForeign(whole)
                        && Stripping.solventResidues(whole) < whole.residues().size()
                ? Stripping.of(whole).kept()
                : IntStream.range(0, whole.atomCount()).toArray();
    }

    /** With the chosen radii, or mbondi2 if it has none. */
    public static Topology withRadii(Topology topology, @Nullable RadiusSet chosen, Listener listener) {
        if (chosen == null && !topology.hasRadii()) {
            listener.note(topology.source() + " has no radii, so mbondi2 radii are used; --radii chooses others");
            return topology.withRadii(RadiusSet.MBONDI2);
        }
        return chosen == null ? topology : topology.withRadii(chosen);
    }

    /** What cuts the kept atoms out of a file, which may hold all atoms, all but the solvent, or only those. */
    public static Stripping inFile(Topology whole, int[] kept, Path file) {
        int[] dry = IntStream.concat(Arrays.stream(atoms(whole)), Arrays.stream(kept))
                .sorted()
                .distinct()
                .toArray();
        Stripping usual = Stripping.keeping(whole, kept);
        if (kept.length == whole.atomCount()) {
            return usual;
        }
        Optional<String> misfit = misfit(whole, file);
        if (misfit.isEmpty()) {
            return usual;
        }
        for (int[] stored : List.of(dry, kept)) {
            Topology part = whole.subset(stored);
            if (misfit(part, file).isEmpty()) {
                return Stripping.keeping(
                        part,
                        Arrays.stream(kept)
                                .map(atom -> Arrays.binarySearch(stored, atom))
                                .toArray());
            }
        }
        throw new InputException(misfit.get()
                + (misfit.get().contains(" atoms")
                        ? ", or frames of the " + kept.length + " atoms that are left after stripping"
                        : ""));
    }

    private static Optional<String> misfit(Topology topology, Path file) {
        try {
            Trajectories.firstFrame(file, topology);
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    /** The same for the solute, with a note. */
    public static Stripping inFile(Topology whole, Path file, Listener listener) {
        Stripping stripping = inFile(whole, atoms(whole), file);
        if (stripping.kept().length < stripping.solvated().atomCount()) {
            listener.note("stripping " + stripping.removed() + " from " + file);
        }
        return stripping;
    }

    /** The frames of a file, stripped. A foreign solute is made whole too, and gets its lone pairs. */
    public static FrameReader frames(Stripping stripping, Path file, Listener listener) {
        FrameReader stored = Trajectories.open(file).read(stripping.solvated(), listener);
        if (!isForeign(stripping.solvated())) {
            return stored;
        }
        Topology solute = stripping.solute();
        Imaging imaging = new Imaging(solute);
        VirtualSites sites = new VirtualSites(solute);
        return new FrameReader() {
            @Override
            public @Nullable Frame next() {
                Frame frame = stored.next();
                if (frame == null) {
                    return null;
                }
                Coordinates positions = frame.positions().select(stripping.kept());
                Optional.ofNullable(frame.cell()).ifPresent(cell -> imaging.makeWhole(positions, cell));
                sites.place(positions);
                return new Frame(positions, frame.cell());
            }

            @Override
            public boolean skip() {
                return stored.skip();
            }

            @Override
            public long estimatedFrames() {
                return stored.estimatedFrames();
            }

            @Override
            public String location() {
                return stored.location();
            }

            @Override
            public void close() {
                stored.close();
            }
        };
    }

    /** The first of those frames, with its velocities. If nothing is stripped, molecules are moved only when the box has cut a bond. */
    public static Snapshot snapshot(Stripping stripping, Path file) {
        Topology stored = stripping.solvated();
        Snapshot read = Trajectories.snapshot(file, stored);
        TermTable bonds = stored.interactions().bonds();
        if (!isForeign(stored)
                || (stripping.kept().length == stored.atomCount()
                        && IntStream.range(0, bonds.size())
                                .allMatch(bond ->
                                        read.positions().distanceSquared(bonds.atom(bond, 0), bonds.atom(bond, 1))
                                                < BROKEN * BROKEN))) {
            new VirtualSites(stored).place(read.positions());
            return read;
        }
        try (FrameReader reader = frames(stripping, file, Listener.SILENT)) {
            return new Snapshot(
                    Objects.requireNonNull(reader.next()).positions(),
                    read.hasVelocities()
                            ? Coordinates.wrap(read.velocities())
                                    .select(stripping.kept())
                                    .array()
                            : read.velocities(),
                    read.time());
        }
    }
}
