package org.debye.core;

import java.util.List;
import java.util.Map;
import org.debye.core.internal.Internal;

/** A solvent and its settings. Immutable, and shared between threads. */
public interface SolventModel {

    /** The terms that its potentials give. */
    List<Term> terms();

    /** How this solvent changes the solute's own Coulomb energy. */
    SoluteMedium soluteMedium();

    /** Every setting that can change a result, by name, as numbers, booleans or strings. */
    Map<String, Object> settings();

    /** The solvation energy of a solute, without its gas-phase energy. */
    Potential bind(Topology solute, Precision precision);

    default Potential bind(Topology solute) {
        return bind(solute, Precision.fastest());
    }

    /**
     * The same for dynamics and minimisation, where each structure waits for the last. An evaluation may use several threads
     * and start from the solution before it, so its last digits may depend on both.
     */
    default Potential bindForSteps(Topology solute, Precision precision, int threads) {
        return bind(solute, precision);
    }

    /** The solvation energies of a complex and its parts. A model overrides this to share work between them. */
    default ComplexPotential bind(Partners partners, Precision precision) {
        return ComplexPotential.separately(partners, solute -> bind(solute, precision));
    }

    /** Whether its energy can be split among the atoms, at least with some settings. */
    @Internal
    default boolean hasShares() {
        return false;
    }

    /** A potential whose {@code energy} also adds to {@code shares}. A model that has no shares throws {@link InputException}. */
    @Internal
    default Potential bind(Topology solute, Precision precision, Shares shares) {
        throw new InputException("with these settings, the solvation energy cannot be split among residues");
    }

    /** The same for a complex. Both tables go by its atoms, and {@code free} gets those of the two parts on their own. */
    @Internal
    default ComplexPotential bind(Partners partners, Precision precision, Shares bound, Shares free) {
        return ComplexPotential.separately(partners, bound, free, (solute, shares) -> bind(solute, precision, shares));
    }

    /** What a user should know before trusting this model on this solute. */
    default List<String> warnings(Topology solute) {
        return List.of();
    }

    /** About how many bytes a potential needs for this structure, where that is enough to limit the number of threads. */
    default long workspaceBytes(Topology solute, Coordinates positions) {
        return 0;
    }
}
