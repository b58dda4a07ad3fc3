package org.debye.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.debye.core.internal.Internal;
import org.debye.core.internal.terms.Interactions;
import org.jspecify.annotations.Nullable;

/** The atoms and residues of a system, with their force field if the file had one. Immutable. Indices count from 0. */
public final class Topology {
    private final String source;
    private final List<Atom> atoms;
    private final List<Residue> residues;
    private final String radiusSet;
    private final @Nullable Cell cell;
    private final Interactions interactions;
    private final int[] residueStarts;
    private final boolean severalChains;

    /** For file readers; {@link Interactions} is not part of the public interface. */
    @Internal
    public Topology(
            String source,
            List<Atom> atoms,
            List<Residue> residues,
            String radiusSet,
            @Nullable Cell cell,
            Interactions interactions) {
        this.source = source;
        this.atoms = List.copyOf(atoms);
        this.residues = List.copyOf(residues);
        this.radiusSet = radiusSet;
        this.cell = cell;
        this.interactions = interactions;
        String first = "";
        boolean several = false;
        for (Residue residue : residues) {
            first = first.isEmpty() ? residue.chain() : first;
            several |= !residue.chain().isEmpty() && !residue.chain().equals(first);
        }
        severalChains = several;
        residueStarts = new int[residues.size() + 1];
        for (int i = 0; i < atoms.size(); i++) {
            residueStarts[atoms.get(i).residue() + 1] = i + 1;
        }
    }

    /** The file it came from, for messages. */
    public String source() {
        return source;
    }

    public int atomCount() {
        return atoms.size();
    }

    public Atom atom(int index) {
        return atoms.get(index);
    }

    public List<Atom> atoms() {
        return atoms;
    }

    public List<Residue> residues() {
        return residues;
    }

    public Residue residueOf(int atom) {
        return residues.get(atom(atom).residue());
    }

    /** The first atom of a residue; for one past the last residue, the atom count. */
    public int residueStart(int residue) {
        return residueStarts[residue];
    }

    /** The cell that the file gave. Text trajectories take their angles from it. */
    public Optional<Cell> cell() {
        return Optional.ofNullable(cell);
    }

    /** The name of the radii, such as "mbondi2"; empty if the file does not say. */
    public String radiusSet() {
        return radiusSet;
    }

    public boolean hasRadii() {
        return atoms.stream().noneMatch(atom -> Double.isNaN(atom.radius()));
    }

    /** False for a PQR file. */
    public boolean hasBonds() {
        return interactions.family() != Interactions.Family.NONE;
    }

    /** False for a PQR file, and for a PSF without its parameters. */
    public boolean hasForceField() {
        return hasBonds() && interactions.family() != Interactions.Family.BARE_PSF;
    }

    @Internal
    public Interactions interactions() {
        return interactions;
    }

    /** One number for each atom, such as {@code perAtom(Atom::charge)}. */
    public double[] perAtom(ToDoubleFunction<Atom> property) {
        double[] values = new double[atoms.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = property.applyAsDouble(atoms.get(i));
        }
        return values;
    }

    /** Names an atom for a message, such as "atom 12 (CA of ALA 2)". */
    @Internal
    public String describe(int atom) {
        return "atom " + (atom + 1) + " (" + atom(atom).name() + " of "
                + residueOf(atom).name() + " " + residueNumber(atom(atom).residue()) + ")";
    }

    /** How a report numbers a residue: from 1 for an Amber file, and else as the file does, such as "B/52A". */
    public String residueNumber(int index) {
        Residue residue = residues.get(index);
        return !interactions.family().isForeign()
                ? Integer.toString(index + 1)
                : (residue.chain().isEmpty() || !severalChains ? "" : residue.chain() + "/") + residue.id();
    }

    /** The same system with the radii and screening factors of a standard set. */
    public Topology withRadii(RadiusSet set) {
        List<Atom> changed = new ArrayList<>(atoms.size());
        for (int i = 0; i < atoms.size(); i++) {
            changed.add(atom(i).withRadius(set.radius(this, i), RadiusSet.screening(atom(i).element())));
        }
        return new Topology(source, changed, residues, set.label(), cell, interactions);
    }

    /** The given atoms, which must ascend, with every term that involves only them. */
    public Topology subset(int[] kept) {
        List<Atom> keptAtoms = new ArrayList<>(kept.length);
        List<Residue> keptResidues = new ArrayList<>();
        for (int k = 0; k < kept.length; k++) {
            if (k > 0 && kept[k] <= kept[k - 1]) {
                throw new IllegalArgumentException("the atoms of a subset must ascend");
            }
            if (k == 0 || atom(kept[k]).residue() != atom(kept[k - 1]).residue()) {
                keptResidues.add(residueOf(kept[k]));
            }
            keptAtoms.add(atom(kept[k]).inResidue(keptResidues.size() - 1));
        }
        return new Topology(source, keptAtoms, keptResidues, radiusSet, cell, interactions.subset(kept));
    }
}
