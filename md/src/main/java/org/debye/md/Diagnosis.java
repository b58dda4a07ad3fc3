package org.debye.md;

import java.util.Arrays;
import java.util.Optional;
import org.debye.core.Coordinates;
import org.debye.core.Topology;
import org.debye.core.forcefield.ForceField.RigidBonds;
import org.debye.core.internal.terms.TermKind;
import org.debye.core.internal.terms.TermTable;
import org.debye.core.internal.text.Numbers;

/** Says what most likely made a run blow up. */
final class Diagnosis {
    /** Atoms this near, Å, repel each other with hundreds of kcal/(mol Å). */
    private static final double CLASH = 1.3;

    private static final double STRAINED = 0.5;
    /** Bad starting structures fail within about this many steps. */
    private static final int EARLY = 20;

    private Diagnosis() {}

    /** {@code positions} are those before the step that failed, and {@code trouble} completes "atom 5 (...)". */
    static BlowUpException of(
            Dynamics settings,
            int slowInterval,
            Topology topology,
            Coordinates positions,
            long step,
            int atom,
            String trouble) {
        String cause = (step <= 1 ? badContact(topology, positions, atom) : Optional.<String>empty())
                .or(() -> longStep(settings, slowInterval, topology))
                .or(() -> step <= EARLY ? badContact(topology, positions, atom) : Optional.empty())
                .orElse(
                        step <= EARLY
                                ? "a strained structure or a stiff restraint; minimise first, and check the restraints"
                                : "a step too long for this temperature or these restraints; shorten it");
        return new BlowUpException("the system blew up in step " + step + ": " + topology.describe(atom) + " " + trouble
                + ". The likely cause is " + cause);
    }

    private static Optional<String> badContact(Topology topology, Coordinates positions, int atom) {
        int[] excluded = topology.interactions().excludedFrom().of(atom);
        for (int other = 0; other < topology.atomCount(); other++) {
            double distance = Math.sqrt(positions.distanceSquared(atom, other));
            if (other != atom && distance < (Arrays.binarySearch(excluded, other) < 0 ? CLASH : STRAINED)) {
                return Optional.of("a clash with " + topology.describe(other) + ", " + Numbers.fixed(distance, 2)
                        + " Å away; minimise first");
            }
        }
        TermTable bonds = topology.interactions().terms(TermKind.BOND);
        for (int bond = 0; bond < bonds.size(); bond++) {
            double length = Math.sqrt(positions.distanceSquared(bonds.atom(bond, 0), bonds.atom(bond, 1)));
            if ((bonds.atom(bond, 0) == atom || bonds.atom(bond, 1) == atom)
                    && length > bonds.parameter(bond, 1) + STRAINED) {
                return Optional.of("its bond of " + Numbers.fixed(length, 2) + " Å to "
                        + topology.describe(bonds.atom(bond, 0) + bonds.atom(bond, 1) - atom)
                        + "; mend the structure or minimise first");
            }
        }
        return Optional.empty();
    }

    private static Optional<String> longStep(Dynamics settings, int slowInterval, Topology topology) {
        boolean heavy =
                Arrays.stream(Masses.of(topology, settings.hydrogenMass)).allMatch(mass -> mass > 2 || mass == 0);
        double femtoseconds = 1000 * settings.timeStep;
        if (femtoseconds > 1.001 * (settings.constraints.bonds == RigidBonds.NONE ? 1 : 2) * (heavy ? 2 : 1)) {
            return Optional.of("the step of " + Numbers.fixed(femtoseconds, 1)
                    + " fs; 1 fs is safe, 2 fs with rigid bonds to hydrogen, and 4 fs with heavier hydrogens as well");
        }
        return slowInterval * femtoseconds > (heavy ? 8.001 : 4.001)
                ? Optional.of("the " + Numbers.fixed(slowInterval * femtoseconds, 1)
                        + " fs between slow forces; 4 fs is safe")
                : Optional.empty();
    }
}
