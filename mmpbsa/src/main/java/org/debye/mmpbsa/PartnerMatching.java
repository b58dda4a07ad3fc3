package org.debye.mmpbsa;

import java.util.List;
import java.util.stream.IntStream;
import org.debye.core.Atom;
import org.debye.core.InputException;
import org.debye.core.Partners;
import org.debye.core.Residue;
import org.debye.core.Topology;
import org.debye.core.internal.text.Numbers;

/** Checks that separate receptor and ligand topologies are the two parts of a complex. */
final class PartnerMatching {
    private static final double CHARGE_TOLERANCE = 1e-4;
    private static final double RADIUS_TOLERANCE = 1e-5;

    private PartnerMatching() {}

    /** The ligand's atoms, as one block of residues. Like MMPBSA.py, it prefers any place to the very start. */
    static int[] locate(Topology complex, Topology receptor, Topology ligand) {
        requireAtomCount(complex, receptor, ligand);
        List<String> whole = names(complex);
        List<String> outer = names(receptor);
        List<String> block = names(ligand);
        for (int step = 1; step <= outer.size() + 1 && whole.size() == outer.size() + block.size(); step++) {
            int start = step % (outer.size() + 1);
            int end = start + block.size();
            if (whole.subList(start, end).equals(block)
                    && whole.subList(0, start).equals(outer.subList(0, start))
                    && whole.subList(end, whole.size()).equals(outer.subList(start, outer.size()))) {
                return IntStream.range(complex.residueStart(start), complex.residueStart(end))
                        .toArray();
            }
        }
        throw new InputException("the residues of the complex topology " + complex.source()
                + " are not those of the receptor " + receptor.source() + " with those of the ligand " + ligand.source()
                + " in one block; check the three files, or give ligand_mask for a ligand in several pieces");
    }

    static Partners match(Topology complex, Topology receptor, Topology ligand, int[] ligandAtoms) {
        requireAtomCount(complex, receptor, ligand);
        if (ligandAtoms.length != ligand.atomCount()) {
            throw new InputException("the ligand is " + ligandAtoms.length + " atoms of " + complex.source()
                    + ", but its own topology " + ligand.source() + " has " + ligand.atomCount());
        }
        Partners partners = Partners.cut(complex, ligandAtoms);
        compare(complex, partners.receptorAtoms(), receptor);
        compare(complex, ligandAtoms, ligand);
        return partners.withTopologies(receptor, ligand);
    }

    private static void requireAtomCount(Topology complex, Topology receptor, Topology ligand) {
        if (complex.atomCount() != receptor.atomCount() + ligand.atomCount()) {
            throw new InputException("the topologies do not fit: the complex " + complex.source() + " has "
                    + complex.atomCount() + " atoms, but the receptor " + receptor.source() + " has "
                    + receptor.atomCount() + " and the ligand " + ligand.source() + " has " + ligand.atomCount());
        }
    }

    private static void compare(Topology complex, int[] atoms, Topology part) {
        if (!part.hasForceField()) {
            throw new InputException(part.source() + " has no force field, which scoring needs; give a prmtop");
        }
        for (int k = 0; k < atoms.length; k++) {
            Atom bound = complex.atom(atoms[k]);
            Atom free = part.atom(k);
            String difference = "";
            if (!complex.residueOf(atoms[k]).name().equals(part.residueOf(k).name())
                    || !bound.element().equals(free.element())) {
                difference = "is " + part.describe(k);
            } else if (Math.abs(bound.charge() - free.charge()) > CHARGE_TOLERANCE) {
                difference = "has a charge of " + Numbers.fixed(bound.charge(), 4) + ", but "
                        + Numbers.fixed(free.charge(), 4);
            } else if (Math.abs(bound.radius() - free.radius()) > RADIUS_TOLERANCE) {
                difference =
                        "has a radius of " + Numbers.plain(bound.radius()) + " Å, but " + Numbers.plain(free.radius());
            } else if (Math.abs(bound.screening() - free.screening()) > RADIUS_TOLERANCE) {
                difference = "has a screening factor of " + Numbers.plain(bound.screening()) + ", but "
                        + Numbers.plain(free.screening());
            }
            if (!difference.isEmpty()) {
                throw new InputException("the topologies do not fit: " + complex.describe(atoms[k]) + " of "
                        + complex.source() + " " + difference + " in " + part.source()
                        + "; build all three alike, or cut the parts out of the complex with a ligand mask");
            }
        }
    }

    private static List<String> names(Topology topology) {
        return topology.residues().stream().map(Residue::name).toList();
    }
}
