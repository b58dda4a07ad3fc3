package org.debye.core.forcefield;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.Potential;
import org.debye.core.internal.threads.Team;

/** Shares the bonded terms between threads. Each part has its own forces, which are added up in a fixed order. */
final class SharedBonded implements Potential {
    private static final int LEAST_ATOMS_PER_PART = 100;

    private final Team team;
    private final BondedTerms[] parts;
    private final Forces[] partForces;
    private final Energies[] partEnergies;

    private SharedBonded(Team team, BondedTerms[] parts, int atomCount) {
        this.team = team;
        this.parts = parts;
        partForces = new Forces[parts.length];
        Arrays.setAll(partForces, part -> new Forces(atomCount));
        partEnergies = new Energies[parts.length];
    }

    /** {@code terms} makes the terms whose first atom passes a test. */
    static Potential of(int atomCount, int threads, Function<IntPredicate, BondedTerms> terms) {
        int count = Math.min(Math.min(4 * threads, 32), atomCount / LEAST_ATOMS_PER_PART);
        if (threads == 1 || count < 2) {
            return terms.apply(atom -> true);
        }
        BondedTerms[] parts = new BondedTerms[count];
        Arrays.setAll(parts, part -> terms.apply(atom -> (long) atom * count / atomCount == part));
        return new SharedBonded(new Team(threads), parts, atomCount);
    }

    @Override
    public Energies energy(Coordinates positions) {
        team.run(parts.length, (part, worker) -> partEnergies[part] = parts[part].energy(positions));
        return Energies.sum(partEnergies);
    }

    @Override
    public Energies energyAndForces(Coordinates positions, Forces forces) {
        team.run(parts.length, (part, worker) -> {
            Arrays.fill(partForces[part].array(), 3 * parts[part].firstAtom, 3 * parts[part].endAtom, 0);
            partEnergies[part] = parts[part].energyAndForces(positions, partForces[part]);
        });
        double[] sum = forces.array();
        for (int part = 0; part < parts.length; part++) {
            double[] added = partForces[part].array();
            for (int k = 3 * parts[part].firstAtom; k < 3 * parts[part].endAtom; k++) {
                sum[k] += added[k];
            }
        }
        return Energies.sum(partEnergies);
    }
}
