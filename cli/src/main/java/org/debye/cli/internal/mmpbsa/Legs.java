package org.debye.cli.internal.mmpbsa;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.debye.cli.internal.console.Solutes;
import org.debye.cli.internal.dialect.Values;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.Topology;
import org.debye.mmpbsa.Binding;
import org.debye.mmpbsa.Mutation;
import org.debye.mmpbsa.Species;
import org.debye.trajectory.Stripping;

/**
 * The trajectories of a run: the complex's, and those that the partners have of their own.
 *
 * @param binding all three species, whichever trajectories they come from
 */
record Legs(Binding binding, ScoredSystem complex, Map<Species, ScoredSystem> own) {
    static Legs of(MmpbsaOptions options, Values general, ScoredSystem system, Listener listener) {
        Map<Species, ScoredSystem> own = new EnumMap<>(Species.class);
        for (Species partner : List.of(Species.RECEPTOR, Species.LIGAND)) {
            if (!options.ownTrajectories(partner).isEmpty()) {
                if (system.binding().partners().isEmpty()) {
                    throw new InputException("-yr and -yl need a ligand; give --ligand MASK, or -rp and -lp");
                }
                Topology dry = system.binding().topology(partner);
                own.put(
                        partner,
                        new ScoredSystem(
                                Binding.stability(dry),
                                stripping(options, general, partner, dry, listener),
                                options.ownTrajectories(partner),
                                options.skipBadFrames));
            }
        }
        return new Legs(system.binding(), system, own);
    }

    /** A partner's own PSF or GROMACS topology may describe its solvent too. */
    private static Optional<Stripping> stripping(
            MmpbsaOptions options, Values general, Species partner, Topology dry, Listener listener) {
        Path solvated = partner == Species.RECEPTOR ? options.solvatedReceptor : options.solvatedLigand;
        Path own = partner == Species.RECEPTOR ? options.receptor : options.ligand;
        return solvated == null && own != null && Solutes.isForeign(dry)
                ? Optional.of(Solutes.inFile(
                        options.parameters.read(own, listener),
                        options.ownTrajectories(partner).get(0),
                        listener))
                : ScoredSystem.stripping(options, solvated, Optional.of(dry), general, listener);
    }

    /** What the complex's frames are needed for. */
    ScoredSystem bound() {
        return own.size() == 2 ? complex.with(binding.withoutPartners()) : complex;
    }

    /** The same frames for a mutant of {@link #binding}. */
    Legs mutated(Binding mutant) {
        int residue = mutant.mutation().orElseThrow().residue();
        Map<Species, ScoredSystem> next = new EnumMap<>(Species.class);
        own.forEach((partner, system) -> next.put(
                partner,
                Arrays.binarySearch(binding.residues(partner), residue) < 0
                        ? system
                        : system.with(system.binding()
                                .mutated(Mutation.between(system.binding().complex(), mutant.topology(partner))))));
        return new Legs(mutant, complex.with(mutant), next);
    }
}
