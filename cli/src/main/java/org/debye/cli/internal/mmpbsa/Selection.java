package org.debye.cli.internal.mmpbsa;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.debye.cli.internal.console.Solutes;
import org.debye.cli.internal.dialect.Values;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.Mask;
import org.debye.core.Topology;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.gromacs.IndexGroups;
import org.debye.trajectory.Stripping;

/**
 * The complex within a system that may hold more, as --ligand, --receptor and index groups name it. Masks count in the whole system.
 *
 * @param ligand a mask that counts in the complex
 */
record Selection(Stripping stripping, Optional<Mask> ligand) {
    private static final int MOST_MOLECULES = 8;

    static Selection of(MmpbsaOptions options, Values general, Topology whole, Listener listener) {
        Optional<IndexGroups> index = Optional.ofNullable(options.groups.index).map(IndexGroups::new);
        Function<String, int[]> named =
                typed -> index.filter(groups -> !typed.matches("(?s)\\s*[:@(*].*|\\s*![\\s:@(].*"))
                        .map(groups -> groups.atoms(typed.strip(), whole))
                        .orElseGet(() -> Mask.parse(typed).select(whole));
        Optional<String> typed = options.ligandName();
        // Such a mask is left to the complex, whose first frame it needs.
        boolean byDistance = index.isEmpty()
                && typed.filter(mask -> Mask.parse(mask).needsPositions()).isPresent();
        int[] ligand = typed.filter(mask -> !byDistance).map(named).orElse(new int[0]);
        int[] receptor = options.groups
                .receptorName()
                .map(name -> receptor(name, named.apply(name), ligand, whole, listener))
                .orElseGet(() -> general.mask("strip_mask")
                        .map(mask -> Stripping.of(whole, mask).kept())
                        .orElseGet(() ->
                                options.solvated != null ? Stripping.of(whole).kept() : Solutes.atoms(whole)));
        int[] kept = IntStream.concat(Arrays.stream(receptor), Arrays.stream(ligand))
                .sorted()
                .distinct()
                .toArray();
        Stripping stripping =
                Solutes.inFile(whole, kept, options.trajectoryFiles().get(0));
        if (kept.length < whole.atomCount()) {
            listener.note("leaving out "
                    + Optional.of(Stripping.keeping(whole, kept).removed())
                            .filter(removed -> !removed.isEmpty())
                            .orElse(Words.count(whole.atomCount() - kept.length, "atom"))
                    + " of " + whole.source());
        }
        if (typed.isEmpty() && options.receptor == null) {
            explainMolecules(whole, kept, listener);
        }
        return new Selection(
                stripping,
                ligand.length == 0
                        ? typed.map(Mask::parse)
                        : Optional.of(Mask.covering(
                                stripping.solute(),
                                Arrays.stream(ligand)
                                        .map(atom -> Arrays.binarySearch(kept, atom))
                                        .toArray())));
    }

    private static int[] receptor(String name, int[] atoms, int[] ligand, Topology whole, Listener listener) {
        if (atoms.length == 0) {
            throw new InputException("the receptor " + name + " selects no atom of " + whole.source());
        }
        for (int atom : atoms) {
            if (Arrays.binarySearch(ligand, atom) >= 0) {
                throw new InputException("the receptor " + name + " and the ligand both hold " + whole.describe(atom)
                        + "; they must not overlap");
            }
        }
        Arrays.stream(atoms)
                .filter(atom -> Arrays.stream(whole.interactions().bondedTo().of(atom))
                        .anyMatch(other -> Arrays.binarySearch(atoms, other) < 0))
                .findFirst()
                .ifPresent(atom -> listener.warning("the receptor " + name + " cuts a bond of " + whole.describe(atom)
                        + ", and the cut is not capped"));
        return atoms;
    }

    /** For a run without a ligand. */
    static void explainMolecules(Topology whole, int[] kept, Listener listener) {
        List<int[]> molecules = whole.interactions().bondedTo().components().stream()
                .filter(atoms -> Arrays.binarySearch(kept, atoms[0]) >= 0)
                .toList();
        if (molecules.size() > 1) {
            Function<int[], Mask> mask =
                    atoms -> Mask.covering(whole, Arrays.stream(atoms).sorted().toArray());
            listener.note("no ligand is named, and the molecules are "
                    + molecules.stream()
                            .limit(MOST_MOLECULES)
                            .map(atoms -> mask.apply(atoms) + " (" + Words.count(atoms.length, "atom") + ", from "
                                    + whole.residueOf(atoms[0]).name() + ")")
                            .collect(Collectors.joining(", "))
                    + (molecules.size() > MOST_MOLECULES ? " and " + (molecules.size() - MOST_MOLECULES) + " more" : "")
                    + "; name one as in --ligand " + mask.apply(molecules.get(1)));
        }
    }
}
