package org.debye.gb;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.debye.core.Atom;
import org.debye.core.ComplexPotential;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.Partners;
import org.debye.core.Potential;
import org.debye.core.Shares;
import org.debye.core.SpeciesEnergies;
import org.debye.core.Term;
import org.debye.core.internal.simd.AtomBlocks;
import org.debye.core.internal.simd.SweepTeam;
import org.debye.core.internal.threads.ExactSums;
import org.jspecify.annotations.Nullable;

/** The polar generalized Born energy on the vector path. {@link PlainBorn} has the formula. */
final class VectorBorn implements Potential {
    private static final int ATOMS_PER_TASK = 208;

    private final BornAtoms atoms;
    private final BornSettings settings;
    private final AtomBlocks blocks;
    private final SweepTeam team;
    private final List<BornRows> rows;
    private final int[] allAtoms;
    private final BornSpecies whole;
    private final ExactSums integrals;
    private final ExactSums byLogRadius;
    private final float[] byIntegral;
    private final double[] byShare;

    /** Shares are for one thread. */
    VectorBorn(BornAtoms atoms, AtomBlocks blocks, int threads, @Nullable Shares shares) {
        this.atoms = atoms;
        this.blocks = blocks;
        settings = atoms.settings;
        team = new SweepTeam(blocks, threads);
        rows = team.sweeps().stream()
                .map(sweep -> new BornRows(atoms, blocks, sweep))
                .toList();
        allAtoms = IntStream.range(0, atoms.count).toArray();
        whole = new BornSpecies(atoms, blocks, shares);
        integrals = team.newSums();
        byLogRadius = team.newSums();
        byIntegral = new float[blocks.slots()];
        byShare = new double[team.shares()];
    }

    @Override
    public Energies energy(Coordinates positions) {
        return atFixedRadii(positions, false);
    }

    @Override
    public Energies energyAndForces(Coordinates positions, Forces forces) {
        settings.requireForces();
        Energies energies = atFixedRadii(positions, true);
        forEachAtom(atom -> byIntegral[blocks.slotOf(atom)] =
                (float) whole.byIntegral(atom, byLogRadius.drain(blocks.slotOf(atom))));
        team.run((share, worker) -> rows.get(worker).descreening.push(byIntegral));
        team.drainForces(forces);
        return energies;
    }

    private Energies atFixedRadii(Coordinates positions, boolean withForces) {
        blocks.load(positions);
        descreen(0, 0);
        forEachAtom(atom -> whole.set(atom, integrals.drain(blocks.slotOf(atom))));
        double energy = whole.start(allAtoms, settings.alpbOverSize(positions, atoms.radius));
        team.run((share, worker) -> {
            byShare[share] = rows.get(worker).share(whole, settings.cutoff, withForces);
            if (withForces) {
                byLogRadius.take(worker, rows.get(worker).byLogRadius);
            }
        });
        whole.finish();
        for (double part : byShare) {
            energy += part;
        }
        return Energies.of(Term.GENERALIZED_BORN, energy);
    }

    private void descreen(int rowGroup, int columnGroup) {
        team.run((share, worker) -> rows.get(worker).descreening.add(rowGroup, columnGroup, integrals, worker));
    }

    private void forEachAtom(IntConsumer action) {
        team.team().run((atoms.count + ATOMS_PER_TASK - 1) / ATOMS_PER_TASK, (task, worker) -> {
            for (int atom = task * ATOMS_PER_TASK; atom < Math.min(atoms.count, (task + 1) * ATOMS_PER_TASK); atom++) {
                action.accept(atom);
            }
        });
    }

    /** For one thread. Each part's descreening is a part of the complex's, and their rows share distances. */
    ComplexPotential splitInto(Partners partners, @Nullable Shares freeShares) {
        BornSpecies free = new BornSpecies(atoms, blocks, freeShares);
        BornRows own = rows.get(0);
        int[][] members = {partners.receptorAtoms(), partners.ligandAtoms()};
        double[][] radii = {
            partners.receptor().perAtom(Atom::radius), partners.ligand().perAtom(Atom::radius)
        };
        double[] ownIntegrals = new double[atoms.count];
        return positions -> {
            blocks.load(positions);
            descreen(AtomBlocks.RECEPTOR, AtomBlocks.RECEPTOR);
            descreen(AtomBlocks.LIGAND, AtomBlocks.LIGAND);
            Arrays.setAll(ownIntegrals, atom -> integrals.drain(blocks.slotOf(atom)));
            descreen(AtomBlocks.LIGAND, AtomBlocks.RECEPTOR);
            forEachAtom(atom -> {
                free.set(atom, ownIntegrals[atom]);
                whole.set(atom, ownIntegrals[atom] + integrals.drain(blocks.slotOf(atom)));
            });
            double[] complex = {whole.start(allAtoms, settings.alpbOverSize(positions, atoms.radius))};
            double[] parts = new double[2];
            for (int part : new int[] {AtomBlocks.RECEPTOR, AtomBlocks.LIGAND}) {
                parts[part] =
                        free.start(members[part], settings.alpbOverSize(positions.select(members[part]), radii[part]));
                own.sweep.withCutoff(part, part, settings.cutoff, i -> {
                    complex[0] += own.energy(i, whole);
                    parts[part] += own.energy(i, free);
                });
            }
            own.sweep.withCutoff(
                    AtomBlocks.LIGAND, AtomBlocks.RECEPTOR, settings.cutoff, i -> complex[0] += own.energy(i, whole));
            whole.finish();
            free.finish();
            return SpeciesEnergies.of(
                    Term.GENERALIZED_BORN, complex[0], parts[AtomBlocks.RECEPTOR], parts[AtomBlocks.LIGAND]);
        };
    }
}
