package org.debye.formats.internal.amber;

import org.debye.formats.internal.io.Lines;

/** Gives the unnamed arrays of a topology from before Amber 7 the names that they have today. */
final class OldPrmtop {
    private static final int INTEGERS = 6;
    private static final int REALS = 16;
    private static final int NAMES = 4;

    private final Lines lines;
    private final PrmtopSections file;

    private OldPrmtop(Lines lines) {
        this.lines = lines;
        file = new PrmtopSections(lines.path());
    }

    static PrmtopSections read(Lines lines) {
        return new OldPrmtop(lines).read();
    }

    private PrmtopSections read() {
        lines.next();
        take("POINTERS", INTEGERS, 30);
        Pointers n = Pointers.of(file);
        take("ATOM_NAME", NAMES, n.atoms());
        take("CHARGE MASS", REALS, n.atoms());
        take("ATOM_TYPE_INDEX NUMBER_EXCLUDED_ATOMS", INTEGERS, n.atoms());
        take("NONBONDED_PARM_INDEX", INTEGERS, (long) n.types() * n.types());
        take("RESIDUE_LABEL", NAMES, n.residues());
        take("RESIDUE_POINTER", INTEGERS, n.residues());
        take("BOND_FORCE_CONSTANT BOND_EQUIL_VALUE", REALS, n.parameterSets(0));
        take("ANGLE_FORCE_CONSTANT ANGLE_EQUIL_VALUE", REALS, n.parameterSets(1));
        take("DIHEDRAL_FORCE_CONSTANT DIHEDRAL_PERIODICITY DIHEDRAL_PHASE", REALS, n.parameterSets(2));
        take("SOLTY", REALS, n.unusedReals());
        take("LENNARD_JONES_ACOEF LENNARD_JONES_BCOEF", REALS, n.typePairs());
        for (int list = 0; list < 3; list++) {
            take(Pointers.LISTS.get(list) + "_INC_HYDROGEN", INTEGERS, (list + 3L) * n.withHydrogen(list));
            take(Pointers.LISTS.get(list) + "_WITHOUT_HYDROGEN", INTEGERS, (list + 3L) * n.withoutHydrogen(list));
        }
        take("EXCLUDED_ATOMS_LIST", INTEGERS, n.exclusions());
        take("HBOND_ACOEF HBOND_BCOEF HBCUT", REALS, n.hydrogenBondTypes());
        take("AMBER_ATOM_TYPE TREE_CHAIN_CLASSIFICATION", NAMES, n.atoms());
        take("JOIN_ARRAY IROTAT", INTEGERS, n.atoms());
        if (n.box() > 0) {
            take("SOLVENT_POINTERS", INTEGERS, 3);
            take("ATOMS_PER_MOLECULE", INTEGERS, file.integers("SOLVENT_POINTERS", 3, 0, Integer.MAX_VALUE)[1]);
            take("BOX_DIMENSIONS", REALS, 4);
        }
        return file;
    }

    /** Reads one array for each name. An empty one is a blank line. */
    private void take(String names, int width, long count) {
        int perLine = width == INTEGERS ? 12 : 80 / width;
        for (String name : names.split(" ", -1)) {
            PrmtopSections.Section section = new PrmtopSections.Section(lines.number() + 1, width);
            for (long done = 0; done < Math.max(count, 1); done += perLine) {
                String line = lines.next();
                if (line == null) {
                    throw lines.error("the file is cut short in the array " + name);
                }
                section.add(line, lines);
            }
            file.put(name, section);
        }
    }
}
