package org.debye.formats.internal.amber;

import java.util.List;

/** The counts in a prmtop's POINTERS section. A list is 0 for bonds, 1 for angles and 2 for dihedrals. */
record Pointers(int[] values) {
    static final List<String> LISTS = List.of("BONDS", "ANGLES", "DIHEDRALS");

    static Pointers of(PrmtopSections file) {
        Pointers pointers = new Pointers(
                file.integers("POINTERS", Math.max(30, file.reals("POINTERS").length), 0, Integer.MAX_VALUE / 8));
        if (pointers.atoms() == 0 || pointers.residues() == 0) {
            throw file.error("POINTERS", 0, "says that there are no atoms");
        }
        return pointers;
    }

    int atoms() {
        return values[0];
    }

    int types() {
        return values[1];
    }

    long typePairs() {
        return types() * (types() + 1L) / 2;
    }

    int withHydrogen(int list) {
        return values[2 + 2 * list];
    }

    int exclusions() {
        return values[10];
    }

    int residues() {
        return values[11];
    }

    int withoutHydrogen(int list) {
        return values[12 + list];
    }

    int parameterSets(int list) {
        return values[15 + list];
    }

    int unusedReals() {
        return values[18];
    }

    int hydrogenBondTypes() {
        return values[19];
    }

    /** 0 none, 1 rectangular, 2 a truncated octahedron, 3 general. */
    int box() {
        return values[27];
    }
}
