package org.debye.mmpbsa;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debye.core.Atom;
import org.debye.core.Topology;

/** Finds amino acids and their parts by their atoms' names. */
final class AminoAcids {
    /** The heavy atoms that every amino acid keeps, in Amber's, CHARMM's and GROMACS's spellings. */
    static final Set<String> MAIN_CHAIN = Set.of("N", "CA", "C", "O", "OXT", "OT1", "OT2", "OC1", "OC2");

    private static final Set<String> BACKBONE_HYDROGENS =
            Set.of("H", "HA", "HA1", "HA2", "HA3", "H1", "H2", "H3", "HN", "HT1", "HT2", "HT3");
    private static final String NAMES =
            "ALA A ARG R ASN N ASP D ASH D CYS C CYX C CYM C GLN Q GLU E GLH E GLY G HIS H HID H HIE H HIP H HSD H HSE H HSP H ILE I LEU L LYS K LYN K MET M PHE F PRO P SER S THR T TRP W TYR Y VAL V ";

    private AminoAcids() {}

    static IntStream atoms(Topology topology, int residue) {
        return IntStream.range(topology.residueStart(residue), topology.residueStart(residue + 1));
    }

    /** −1 if there is none. */
    static int find(Topology topology, int residue, String name) {
        return atoms(topology, residue)
                .filter(atom -> topology.atom(atom).name().equals(name))
                .findFirst()
                .orElse(-1);
    }

    static boolean is(Topology topology, int residue) {
        int alpha = find(topology, residue, "CA");
        return alpha >= 0
                && Stream.of("N", "C")
                        .allMatch(name -> Arrays.binarySearch(
                                        topology.interactions().bondedTo().of(alpha), find(topology, residue, name))
                                >= 0);
    }

    static boolean isBackbone(Atom atom) {
        return MAIN_CHAIN.contains(atom.name()) || BACKBONE_HYDROGENS.contains(atom.name());
    }

    /** X for a residue that has none. */
    static char letter(String name) {
        int at = name.length() == 3 ? NAMES.indexOf(name + " ") : -1;
        return at < 0 ? 'X' : NAMES.charAt(at + 4);
    }

    static int[] bonded(Topology topology, int atom, boolean hydrogens) {
        return Arrays.stream(topology.interactions().bondedTo().of(atom))
                .filter(other -> topology.atom(other).element().isHydrogen() == hydrogens)
                .toArray();
    }
}
