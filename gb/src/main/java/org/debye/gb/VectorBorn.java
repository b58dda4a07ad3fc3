package org.debye.gb;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.Potential;
import org.debye.core.Shares;
import org.debye.core.Term;
import org.debye.core.internal.simd.AtomBlocks;
import org.debye.core.internal.simd.RowGuest;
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
    private final Energies[] byShare;

    /** Shares are for one thread. */
    VectorBorn(BornAtoms atoms, AtomBlocks blocks, int threads, @Nullable Shares shares) {
        this.atoms = atoms;
        this.blocks = blocks;
        settings = atoms.settings;
        team = new SweepTeam(blocks, threads);
        SeriesTable series = new SeriesTable(atoms, blocks);
        rows = team.sweeps().stream()
                .map(sweep -> new BornRows(atoms, blocks, series, sweep))
                .toList();
        allAtoms = IntStream.range(0, atoms.count).toArray();
        whole = new BornSpecies(atoms, blocks, shares);
        integrals = team.newSums();
        byLogRadius = team.newSums();
        byIntegral = new float[blocks.slots()];
        byShare = new Energies[team.shares()];
    }

    @Override
    public Energies energy(Coordinates positions) {
        return atFixedRadii(positions, false, List.of());
    }

    @Override
    public Energies energyAndForces(Coordinates positions, Forces forces) {
        return energyAndForces(positions, forces, List.of());
    }

    @Override
    public Optional<Potential> mergedWith(Potential other) {
        if (!(other instanceof RowGuest guest && whole.pairShares == null && guest.fits(blocks, settings.cutoff))) {
            return Optional.empty();
        }
        List<RowGuest.Rows> guests = team.sweeps().stream().map(guest::rowsOf).toList();
        return Optional.of(new Potential() {
            @Override
            public Energies energy(Coordinates positions) {
                return atFixedRadii(positions, false, guests);
            }

            @Override
            public Energies energyAndForces(Coordinates positions, Forces forces) {
                return VectorBorn.this.energyAndForces(positions, forces, guests);
            }
        });
    }

    /** There is a guest for each worker, or none. */
    private Energies energyAndForces(Coordinates positions, Forces forces, List<RowGuest.Rows> guests) {
        settings.requireForces();
        Energies energies = atFixedRadii(positions, true, guests);
        forEachAtom(atom -> byIntegral[blocks.slotOf(atom)] =
                (float) whole.byIntegral(atom, byLogRadius.drain(blocks.slotOf(atom))));
        team.run((share, worker) -> rows.get(worker).descreening.push(byIntegral));
        team.drainForces(forces);
        return energies;
    }

    private Energies atFixedRadii(Coordinates positions, boolean withForces, List<RowGuest.Rows> guests) {
        blocks.load(positions);
        team.run((share, worker) -> rows.get(worker).descreening.add(0, 0, integrals, worker));
        forEachAtom(atom -> whole.set(atom, integrals.drain(blocks.slotOf(atom))));
        double self = whole.start(allAtoms, settings.alpbOverSize(positions, atoms.radius));
        team.run((share, worker) -> {
            BornRows own = rows.get(worker);
            RowGuest.Rows guest = guests.isEmpty() ? null : guests.get(worker);
            double pairs =
                    withForces ? own.energyWithForces(whole, guest) : own.energies(0, 0, whole.radii, guest, whole)[0];
            byShare[share] = (guest == null ? Energies.ZERO : guest.drain()).with(Term.GENERALIZED_BORN, pairs);
            if (withForces) {
                byLogRadius.take(worker, own.byLogRadius);
            }
        });
        whole.finish();
        return Energies.of(Term.GENERALIZED_BORN, self).plus(Energies.sum(byShare));
    }

    private void forEachAtom(IntConsumer action) {
        team.team().run((atoms.count + ATOMS_PER_TASK - 1) / ATOMS_PER_TASK, (task, worker) -> {
            for (int atom = task * ATOMS_PER_TASK; atom < Math.min(atoms.count, (task + 1) * ATOMS_PER_TASK); atom++) {
                action.accept(atom);
            }
        });
    }
}
