package org.debye.cli.internal.traj;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.debye.cli.internal.console.Solutes;
import org.debye.core.Cell;
import org.debye.core.Coordinates;
import org.debye.core.Frame;
import org.debye.core.FrameReader;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.Mask;
import org.debye.core.Topology;
import org.debye.core.internal.sites.VirtualSites;
import org.debye.formats.Trajectories;
import org.debye.md.internal.Superposition;
import org.debye.trajectory.FrameRange;
import org.debye.trajectory.Stripping;
import org.debye.trajectory.internal.Imaging;
import org.jspecify.annotations.Nullable;

/** The chosen frames and atoms of a trajectory, one at a time. */
final class Frames {
    /** {@code number} counts from 1 in the whole trajectory. The time is in ps, or NaN. */
    interface Visitor {
        void visit(long number, double time, Frame frame);
    }

    final Topology stored;
    final Topology topology;
    final Stripping stripping;
    private final TrajOptions options;
    private final FrameRange range;
    private final Listener listener;
    private final int[] kept;
    private final VirtualSites sites;
    private @Nullable Imaging imaging;
    private double[] weights = new double[0];
    private @Nullable Coordinates reference;

    /** For the solute alone: a PSF or a GROMACS topology loses its solvent unasked, and any topology gets radii. */
    static Frames ofSolute(TrajOptions options, Topology read, Listener listener) {
        if (Solutes.atoms(read).length < read.atomCount() && options.strip == null && options.select == null) {
            options.strip = TrajOptions.SOLVENT;
        }
        return new Frames(options, Solutes.withRadii(read, options.radii, listener), listener);
    }

    static Frames asStored(TrajOptions options, Listener listener) {
        Topology read = options.parameters.read(options.topology, listener);
        return new Frames(options, options.radii == null ? read : read.withRadii(options.radii), listener);
    }

    private Frames(TrajOptions options, Topology read, Listener listener) {
        this.options = options;
        this.listener = listener;
        range = options.range();
        stored = Solutes.inFile(read, Solutes.atoms(read), options.trajectories.get(0))
                .solvated();
        int[] selected = options.select == null
                ? IntStream.range(0, stored.atomCount()).toArray()
                : select("--select", options.select);
        int[] removed = options.strip == null || options.strip.equals(TrajOptions.SOLVENT)
                ? new int[0]
                : atoms(Mask.parse(options.strip));
        int[] dry =
                TrajOptions.SOLVENT.equals(options.strip) ? Stripping.of(stored).kept() : selected;
        kept = Arrays.stream(selected)
                .filter(atom -> Arrays.binarySearch(removed, atom) < 0 && Arrays.binarySearch(dry, atom) >= 0)
                .toArray();
        stripping = Stripping.keeping(stored, kept);
        topology = kept.length == stored.atomCount() ? stored : stripping.solute();
        sites = new VirtualSites(topology);
        if (options.strip != null) {
            listener.note("stripping " + (stripping.removed().isEmpty() ? "no whole residue" : stripping.removed())
                    + " from each frame");
        }
    }

    private int[] atoms(Mask mask) {
        if (!mask.needsPositions()) {
            return mask.select(stored);
        }
        try (FrameReader reader = Trajectories.open(options.trajectories).read(stored, Listener.SILENT)) {
            long skipped = 1;
            while (skipped < range.first() && reader.skip()) {
                skipped++;
            }
            return mask.select(
                    stored,
                    Optional.ofNullable(reader.next()).orElseThrow(this::none).positions());
        }
    }

    private int[] select(String flag, String mask) {
        int[] atoms = atoms(Mask.parse(mask));
        if (atoms.length == 0) {
            throw new InputException(flag + " " + mask + " selects no atom of " + stored.source());
        }
        return atoms;
    }

    private InputException none() {
        return new InputException("the trajectory has no frame " + range.first());
    }

    void makeWhole() {
        if (!topology.hasBonds()) {
            throw new InputException("making molecules whole needs their bonds, which " + stored.source() + " lacks");
        }
        imaging = new Imaging(topology);
    }

    /** By mass, onto the first frame. The mask counts in the stored topology. A fitted frame no longer lies in its box, and loses it. */
    void fit(String mask) {
        int[] atoms = select("--fit", mask);
        weights = Arrays.stream(kept)
                .mapToDouble(atom -> Arrays.binarySearch(atoms, atom) < 0
                        ? 0
                        : stored.atom(atom).mass())
                .toArray();
        if (!(Arrays.stream(weights).sum() > 0)) {
            throw new InputException(
                    "--fit " + mask + " selects none of the atoms that are kept, or only massless ones");
        }
    }

    /** Returns how many there were. */
    long forEach(Visitor visitor) {
        long done = 0;
        try (FrameReader reader = Trajectories.open(options.trajectories).read(stored, listener)) {
            long expected = range.countWithin(reader.estimatedFrames());
            for (long number = 1; number <= range.last(); number++) {
                Frame frame = range.contains(number) ? reader.next() : null;
                if (frame != null) {
                    visitor.visit(number, reader.time(), prepared(frame, reader.location()));
                    listener.progress(++done, expected < done ? 0 : expected);
                } else if (range.contains(number) || !reader.skip()) {
                    break;
                }
            }
        }
        if (done == 0) {
            throw none();
        }
        return done;
    }

    private Frame prepared(Frame frame, String location) {
        Coordinates positions = frame.positions().select(kept);
        for (int k = 0; k < positions.array().length; k++) {
            if (!Double.isFinite(positions.array()[k])) {
                throw new InputException(location + ": " + stored.describe(kept[k / 3])
                        + " has a coordinate that is not a number; --frames can leave that frame out");
            }
        }
        Cell cell = frame.cell();
        if (imaging != null && cell != null && imaging.makeWhole(positions, cell) && frame.cellAnglesAssumed()) {
            listener.warning(
                    "the box's angles were taken as 90°, since neither the trajectory nor the topology gives them");
        }
        if (imaging != null) {
            sites.place(positions);
        }
        if (weights.length == 0) {
            return new Frame(positions, cell, frame.cellAnglesAssumed());
        }
        reference = Objects.requireNonNullElse(reference, positions);
        return new Frame(Superposition.fitted(positions, reference, weights), null);
    }
}
