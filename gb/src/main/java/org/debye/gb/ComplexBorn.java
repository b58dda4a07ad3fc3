package org.debye.gb;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.debye.core.Atom;
import org.debye.core.ComplexPotential;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Partners;
import org.debye.core.Shares;
import org.debye.core.SpeciesEnergies;
import org.debye.core.Term;
import org.debye.core.internal.simd.AtomBlocks;
import org.debye.core.internal.simd.RowGuest;
import org.debye.core.internal.simd.SweepTeam;
import org.debye.core.internal.threads.ExactSums;
import org.jspecify.annotations.Nullable;

/** The polar energies of a complex and its parts on the vector path. Each part's descreening is a part of the complex's, and their rows share distances. */
final class ComplexBorn implements ComplexPotential {
    private final BornAtoms atoms;
    private final AtomBlocks blocks;
    private final BornRows rows;
    private final ExactSums integrals;
    private final BornSpecies bound;
    private final BornSpecies free;
    private final int[] allAtoms;
    // The next two go by group.
    private final int[][] members;
    private final double[][] memberRadii;
    private final double[] freeIntegrals;
    /** By slot, the larger of each atom's two Born radii. */
    private final float[] largestRadii;

    ComplexBorn(Partners partners, BornSettings settings, @Nullable Shares boundShares, @Nullable Shares freeShares) {
        atoms = new BornAtoms(partners.complex(), settings);
        blocks = AtomBlocks.of(partners);
        SweepTeam team = new SweepTeam(blocks, 1);
        rows = new BornRows(
                atoms, blocks, new SeriesTable(atoms, blocks), team.sweeps().get(0));
        integrals = team.newSums();
        bound = new BornSpecies(atoms, blocks, boundShares);
        free = new BornSpecies(atoms, blocks, freeShares);
        allAtoms = IntStream.range(0, atoms.count).toArray();
        members = new int[][] {partners.receptorAtoms(), partners.ligandAtoms()};
        memberRadii = new double[][] {
            partners.receptor().perAtom(Atom::radius), partners.ligand().perAtom(Atom::radius)
        };
        freeIntegrals = new double[atoms.count];
        largestRadii = new float[blocks.slots()];
    }

    @Override
    public SpeciesEnergies energies(Coordinates positions) {
        return energies(positions, null);
    }

    @Override
    public Optional<ComplexPotential> mergedWith(ComplexPotential other) {
        if (other instanceof RowGuest guest && bound.pairShares == null && guest.fits(blocks, atoms.settings.cutoff)) {
            RowGuest.Rows guestRows = guest.rowsOf(rows.sweep);
            return Optional.of(positions -> energies(positions, guestRows));
        }
        return Optional.empty();
    }

    private SpeciesEnergies energies(Coordinates positions, RowGuest.@Nullable Rows guest) {
        blocks.load(positions);
        findRadii();
        double polar = bound.start(allAtoms, atoms.settings.alpbOverSize(positions, atoms.radius));
        Energies hosted = Energies.ZERO;
        Energies[] parts = new Energies[members.length];
        for (int part = 0; part < members.length; part++) {
            double self = free.start(
                    members[part], atoms.settings.alpbOverSize(positions.select(members[part]), memberRadii[part]));
            double[] pairs = rows.energies(part, part, largestRadii, guest, bound, free);
            Energies own = guest == null ? Energies.ZERO : guest.drain();
            polar += pairs[0];
            hosted = hosted.plus(own);
            parts[part] = own.with(Term.GENERALIZED_BORN, self + pairs[1]);
        }
        polar += rows.energies(AtomBlocks.LIGAND, AtomBlocks.RECEPTOR, largestRadii, guest, bound)[0];
        hosted = guest == null ? hosted : hosted.plus(guest.drain());
        bound.finish();
        free.finish();
        return new SpeciesEnergies(
                hosted.with(Term.GENERALIZED_BORN, polar), parts[AtomBlocks.RECEPTOR], parts[AtomBlocks.LIGAND]);
    }

    private void findRadii() {
        rows.descreening.add(AtomBlocks.RECEPTOR, AtomBlocks.RECEPTOR, integrals, 0);
        rows.descreening.add(AtomBlocks.LIGAND, AtomBlocks.LIGAND, integrals, 0);
        Arrays.setAll(freeIntegrals, atom -> integrals.drain(blocks.slotOf(atom)));
        rows.descreening.add(AtomBlocks.LIGAND, AtomBlocks.RECEPTOR, integrals, 0);
        for (int atom = 0; atom < atoms.count; atom++) {
            int slot = blocks.slotOf(atom);
            free.set(atom, freeIntegrals[atom]);
            bound.set(atom, freeIntegrals[atom] + integrals.drain(slot));
            largestRadii[slot] = Math.max(free.radii[slot], bound.radii[slot]);
        }
    }
}
