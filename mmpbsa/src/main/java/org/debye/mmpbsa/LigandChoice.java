package org.debye.mmpbsa;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.debye.core.Coordinates;
import org.debye.core.InputException;
import org.debye.core.Mask;
import org.debye.core.Partners;
import org.debye.core.Residue;
import org.debye.core.Topology;
import org.debye.core.internal.text.Words;

/** Turns a mask into a ligand, or says what else might have been meant. */
final class LigandChoice {
    private static final int MOST_LISTED = 8;

    private LigandChoice() {}

    static int[] select(Topology complex, Mask mask, Coordinates positions) {
        int[] atoms = positions.atomCount() == 0 ? mask.select(complex) : mask.select(complex, positions);
        if (atoms.length == 0 || atoms.length == complex.atomCount()) {
            throw new InputException(
                    "the ligand mask " + mask + " selects " + (atoms.length == 0 ? "no atom" : "every atom") + " of "
                            + complex.source() + "; " + candidates(complex, mask));
        }
        return atoms;
    }

    static Partners cut(Topology complex, Mask mask, Coordinates positions) {
        int[] atoms = select(complex, mask, positions);
        for (int atom : atoms) {
            for (int partner : complex.interactions().bondedTo().of(atom)) {
                if (Arrays.binarySearch(atoms, partner) < 0) {
                    throw new InputException("the ligand mask " + mask + " cuts the bond between "
                            + complex.describe(atom) + " and " + complex.describe(partner) + " in " + complex.source()
                            + "; it must take whole molecules, and " + molecules(complex));
                }
            }
        }
        return Partners.cut(complex, atoms);
    }

    private static String candidates(Topology complex, Mask mask) {
        Set<String> names =
                complex.residues().stream().map(Residue::name).collect(Collectors.toCollection(LinkedHashSet::new));
        // A residue that is a molecule of its own is the likeliest ligand.
        Set<String> alone = complex.interactions().bondedTo().components().stream()
                .filter(atoms -> Arrays.stream(atoms)
                        .allMatch(atom -> complex.atom(atom).residue()
                                == complex.atom(atoms[0]).residue()))
                .map(atoms -> complex.residueOf(atoms[0]).name())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        String guess = Words.closest(mask.toString().replaceAll("^[:@]", ""), alone)
                .map(name -> "did you mean :" + name + "? ")
                .orElse("");
        return guess + molecules(complex) + "; its residue names are "
                + Words.some(
                        Stream.concat(alone.stream(), names.stream()).distinct().toList(), 30);
    }

    private static String molecules(Topology complex) {
        List<String> masks = complex.interactions().bondedTo().components().stream()
                .map(atoms -> {
                    int[] sorted = Arrays.stream(atoms).sorted().toArray();
                    boolean single = complex.atom(sorted[0]).residue()
                            == complex.atom(sorted[sorted.length - 1]).residue();
                    return Mask.covering(complex, sorted) + " ("
                            + (single ? complex.residueOf(sorted[0]).name() + ", " : "")
                            + Words.count(atoms.length, "atom") + ")";
                })
                .toList();
        return "its molecules are " + Words.some(masks, MOST_LISTED);
    }
}
