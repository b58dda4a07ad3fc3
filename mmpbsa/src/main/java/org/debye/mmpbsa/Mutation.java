package org.debye.mmpbsa;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.debye.core.Coordinates;
import org.debye.core.Element;
import org.debye.core.InputException;
import org.debye.core.Topology;
import org.debye.core.internal.Internal;
import org.debye.core.internal.text.Words;

/**
 * One residue cut back to alanine or glycine (Massova and Kollman, J. Am. Chem. Soc. 121, 8133, 1999). Kept atoms stay where they are, and a new hydrogen lies on the bond to the atom that it replaces. Immutable.
 */
public final class Mutation {
    // Å.
    private static final double ON_CARBON = 1.09;
    private static final double ON_NITROGEN = 1.01;

    public enum Target {
        ALA,
        GLY
    }

    private final Topology wild;
    private final Topology mutant;
    private final int residue;
    private final boolean built;

    /** For each atom of the mutant, the wild type's that it is or replaces. */
    final int[] sources;

    /** For a new hydrogen, the wild type's atom that bears it; else −1. */
    private final int[] bearers;

    private Mutation(Topology wild, Topology mutant, int residue, boolean built) {
        this.wild = wild;
        this.mutant = mutant;
        this.residue = residue;
        this.built = built;
        int end = mutant.residueStart(residue + 1);
        sources = IntStream.range(0, mutant.atomCount())
                .map(atom -> atom < end ? atom : atom + wild.atomCount() - mutant.atomCount())
                .toArray();
        bearers = new int[sources.length];
        Arrays.fill(bearers, -1);
        AminoAcids.atoms(mutant, residue)
                .filter(atom -> !mutant.atom(atom).element().isHydrogen())
                .forEach(this::place);
    }

    private void place(int atom) {
        int same = AminoAcids.find(wild, residue, mutant.atom(atom).name());
        if (same < 0) {
            throw new InputException(mutant.describe(atom) + " of " + mutant.source() + " has no namesake in "
                    + wild.source() + "; a mutant may only lose atoms");
        }
        sources[atom] = same;
        int[] kept = AminoAcids.bonded(wild, same, true);
        int[] lost = Arrays.stream(AminoAcids.bonded(wild, same, false))
                .filter(other -> wild.atom(other).residue() == residue
                        && AminoAcids.find(mutant, residue, wild.atom(other).name()) < 0)
                .toArray();
        int[] hydrogens = AminoAcids.bonded(mutant, atom, true);
        if (hydrogens.length != kept.length + lost.length) {
            throw new InputException(mutant.describe(atom) + " of " + mutant.source() + " has "
                    + Words.count(hydrogens.length, "hydrogen") + ", but cutting back " + wild.source() + " leaves it "
                    + (kept.length + lost.length));
        }
        for (int k = 0; k < hydrogens.length; k++) {
            sources[hydrogens[k]] = k < kept.length ? kept[k] : lost[k - kept.length];
            bearers[hydrogens[k]] = k < kept.length ? -1 : same;
        }
    }

    /** With the force field's own alanine or glycine, and no bonded terms. The residue counts from 0. */
    public static Mutation of(Topology wild, int residue, Target target) {
        obstacle(wild, residue, target).ifPresent(reason -> {
            throw new InputException(reason);
        });
        return new Mutation(wild, new MutantBuilder(wild, residue, target).build(), residue, true);
    }

    /** Why a residue cannot be cut back, if it cannot. */
    @Internal
    public static Optional<String> obstacle(Topology wild, int residue, Target target) {
        if (residue < 0 || residue >= wild.residues().size()) {
            return Optional.of("there is no residue " + (residue + 1) + " to mutate, since " + wild.source() + " has "
                    + wild.residues().size());
        }
        String name = wild.residues().get(residue).name() + " " + wild.residueNumber(residue);
        int[] lost = AminoAcids.atoms(wild, residue)
                .filter(atom -> MutantBuilder.isLost(wild.atom(atom), target))
                .toArray();
        return Optional.ofNullable(
                !AminoAcids.is(wild, residue)
                        ? name + " is not an amino acid"
                        : lost.length == 0
                                ? name + " has no atoms to lose on the way to " + target
                                : Arrays.stream(lost)
                                                .flatMap(atom -> Arrays.stream(AminoAcids.bonded(wild, atom, false)))
                                                .anyMatch(other ->
                                                        wild.atom(other).residue() != residue)
                                        ? "the side chain of " + name
                                                + " is bonded to another residue, as in a disulfide"
                                        : null);
    }

    /** With a topology that differs in one residue, now ALA or GLY. */
    public static Mutation between(Topology wild, Topology mutant) {
        int[] changed = wild.residues().size() != mutant.residues().size()
                ? new int[0]
                : IntStream.range(0, wild.residues().size())
                        .filter(k -> !wild.residues()
                                .get(k)
                                .name()
                                .equals(mutant.residues().get(k).name()))
                        .toArray();
        if (changed.length != 1 || !mutant.residues().get(changed[0]).name().matches("ALA|GLY")) {
            throw new InputException("the mutant " + mutant.source() + " must have the residues of " + wild.source()
                    + " with exactly one changed to ALA or GLY, but "
                    + (wild.residues().size() != mutant.residues().size()
                            ? "their numbers differ"
                            : changed.length == 0
                                    ? "none differs"
                                    : "it has "
                                            + Words.some(
                                                    Arrays.stream(changed)
                                                            .mapToObj(k -> mutant.residues()
                                                                            .get(k)
                                                                            .name() + " " + (k + 1))
                                                            .toList(),
                                                    5)));
        }
        obstacle(
                        wild,
                        changed[0],
                        Target.valueOf(mutant.residues().get(changed[0]).name()))
                .ifPresent(reason -> {
                    throw new InputException(reason);
                });
        for (int residue = 0; residue < wild.residues().size(); residue++) {
            if (residue != changed[0] && !names(wild, residue).equals(names(mutant, residue))) {
                throw new InputException("residue " + (residue + 1) + " has other atoms in " + mutant.source()
                        + " than in " + wild.source() + ", though it is not the mutated one");
            }
        }
        if (!mutant.hasForceField()) {
            throw new InputException(mutant.source() + " has no force field, which scoring needs; give a prmtop");
        }
        Mutation mutation = new Mutation(wild, mutant, changed[0], false);
        for (int atom = 0; atom < mutant.atomCount(); atom++) {
            if (mutant.atom(atom).residue() != changed[0]
                    && Math.abs(mutant.atom(atom).radius()
                                    - wild.atom(mutation.sources[atom]).radius())
                            > 1e-5) {
                throw new InputException(mutant.describe(atom) + " has another radius in " + mutant.source()
                        + " than in " + wild.source() + "; build both with the same radii");
            }
        }
        return mutation;
    }

    private static List<String> names(Topology topology, int residue) {
        return AminoAcids.atoms(topology, residue)
                .mapToObj(atom -> topology.atom(atom).name())
                .toList();
    }

    public Topology wildType() {
        return wild;
    }

    public Topology mutant() {
        return mutant;
    }

    /** From 0. */
    public int residue() {
        return residue;
    }

    /** False if Debye built the mutant, whose bonded terms are then all 0. */
    @Internal
    public boolean hasBondedTerms() {
        return !built;
    }

    /** The mutant's positions in a frame of the wild type. */
    public Coordinates apply(Coordinates positions) {
        Coordinates moved = positions.select(sources);
        for (int atom = mutant.residueStart(residue); atom < mutant.residueStart(residue + 1); atom++) {
            int bearer = bearers[atom];
            for (int axis = 0; axis < 3 && bearer >= 0; axis++) {
                double share = (wild.atom(bearer).element().equals(Element.N) ? ON_NITROGEN : ON_CARBON)
                        / Math.sqrt(positions.distanceSquared(bearer, sources[atom]));
                moved.array()[3 * atom + axis] +=
                        (1 - share) * (positions.array()[3 * bearer + axis] - moved.array()[3 * atom + axis]);
            }
        }
        return moved;
    }

    /** Such as R5A. */
    @Override
    public String toString() {
        return wild.residueNumber(residue).replaceFirst("[^/]*$", "")
                + AminoAcids.letter(wild.residues().get(residue).name())
                + wild.residueNumber(residue).replaceFirst(".*/", "")
                + AminoAcids.letter(mutant.residues().get(residue).name());
    }
}
