package org.debye.cli.internal.pb;

import java.util.stream.IntStream;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.InputException;
import org.debye.core.Precision;
import org.debye.core.SoluteMedium;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.forcefield.ForceField;
import org.debye.core.internal.geometry.NeighbourGrid;
import org.debye.formats.Structure;

/** The van der Waals and Coulomb energy of one structure, over the pairs that are not excluded. */
public final class PairEnergy {
    private PairEnergy() {}

    /**  Throws {@link InputException} if two atoms coincide. */
    public static Energies of(Structure structure, double dielectric, PairCutoffs cutoffs, Precision precision) {
        Topology topology = structure.topology();
        // A PQR file may put a charge at the centre of an uncharged sphere.
        int[] kept = IntStream.range(0, topology.atomCount())
                .filter(atom -> topology.hasForceField() || topology.atom(atom).charge() != 0)
                .toArray();
        if (kept.length < 2) {
            return Energies.ZERO;
        }
        Coordinates positions = structure.positions().select(kept);
        int[] overlaps = new NeighbourGrid(structure.positions().array(), kept, 1e-4).pairs();
        if (overlaps.length > 0) {
            throw new InputException(topology.source() + ": " + topology.describe(Math.min(overlaps[0], overlaps[1]))
                    + " and " + topology.describe(Math.max(overlaps[0], overlaps[1])) + " lie on top of each other");
        }
        Topology part = kept.length == topology.atomCount() ? topology : topology.subset(kept);
        ForceField field = ForceField.in(SoluteMedium.uniform(dielectric));
        Energies first =
                field.withCutoff(cutoffs.vanDerWaals()).bind(part, precision).energy(positions);
        Energies second = cutoffs.coulomb() == cutoffs.vanDerWaals()
                ? first
                : field.withCutoff(cutoffs.coulomb()).bind(part, precision).energy(positions);
        return Energies.of(Term.VAN_DER_WAALS, first.get(Term.VAN_DER_WAALS))
                .with(Term.COULOMB, second.get(Term.COULOMB));
    }

    /** For one structure, plain code has finished before the vector kernel is compiled, unless there are many atoms. */
    public static Precision precisionFor(Topology topology, Precision allowed) {
        return topology.atomCount() < 12_000 ? Precision.DOUBLE : allowed;
    }
}
