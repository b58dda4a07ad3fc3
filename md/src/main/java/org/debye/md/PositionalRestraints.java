package org.debye.md;

import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.Potential;
import org.debye.core.Term;
import org.debye.core.internal.text.Checks;

/** k Σ |x − x₀|² over some atoms, with no ½, no mass weights and no fitting. */
public final class PositionalRestraints implements Potential {
    private final int[] atoms;
    private final double[] reference;
    private final double forceConstant;

    /** {@code reference} holds every atom of the topology; the force constant is in kcal/(mol Å²). */
    public PositionalRestraints(int[] atoms, Coordinates reference, double forceConstant) {
        this.atoms = atoms.clone();
        this.reference = reference.select(atoms).array();
        this.forceConstant = Checks.notNegative("the force constant", forceConstant);
    }

    @Override
    public Energies energy(Coordinates positions) {
        return energyAndForces(positions, new Forces(positions.atomCount()));
    }

    @Override
    public Energies energyAndForces(Coordinates positions, Forces forces) {
        double squares = 0;
        for (int k = 0; k < reference.length; k++) {
            int at = 3 * atoms[k / 3] + k % 3;
            double offset = positions.array()[at] - reference[k];
            squares += offset * offset;
            forces.array()[at] -= 2 * forceConstant * offset;
        }
        return Energies.of(Term.RESTRAINT, forceConstant * squares);
    }
}
