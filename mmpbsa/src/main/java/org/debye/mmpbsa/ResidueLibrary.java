package org.debye.mmpbsa;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.debye.core.InputException;
import org.debye.core.Topology;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Tables;

/** The charges and Lennard-Jones values of alanine and glycine in the force fields that Debye can build mutants for. */
final class ResidueLibrary {
    private static final double SAME_CHARGE = 2e-4;

    private static final String FREE = "free";

    record Entry(
            String family,
            String residue,
            String position,
            String name,
            String type,
            double charge,
            double radius,
            double depth) {}

    private static final List<Entry> ENTRIES = Tables.read(ResidueLibrary.class, "mutant-residues.csv").stream()
            .map(row -> new Entry(
                    row[0],
                    row[1],
                    row[2],
                    row[3],
                    row[4],
                    Numbers.parse(row[5]),
                    Numbers.parse(row[6]),
                    Numbers.parse(row[7])))
            .toList();

    private ResidueLibrary() {}

    /** The atoms that a residue of this topology becomes. */
    static List<Entry> of(Topology wild, int residue, Mutation.Target target) {
        String type = wild.atom(AminoAcids.find(wild, residue, "CA")).type();
        String family = Map.of(
                        "CT", "ff94/ff99SB", "CX", "ff14SB", "XC", "ff19SB", "CT1", "CHARMM36", "CP1", "CHARMM36")
                .get(type);
        if (family == null || !hasCharges(wild, family)) {
            throw new InputException(
                    "Debye builds mutants for the charges of ff94, ff99SB, ff14SB, ff19SB and CHARMM36, and "
                            + wild.source() + " has others; give the mutant's topology with -mc");
        }
        if (position(wild, residue).equals(FREE)) {
            throw new InputException(
                    "a free amino acid is not in Debye's library; give the mutant's topology with -mc");
        }
        return entries(family, target.name(), position(wild, residue));
    }

    private static List<Entry> entries(String family, String residue, String position) {
        return ENTRIES.stream()
                .filter(entry ->
                        entry.family.equals(family) && entry.residue.equals(residue) && entry.position.equals(position))
                .toList();
    }

    private static String position(Topology topology, int residue) {
        int nitrogen = AminoAcids.find(topology, residue, "N");
        boolean first = topology.interactions().bondedTo().of(nitrogen).length == 4;
        boolean last = Stream.of("OXT", "OT2", "OC2").anyMatch(name -> AminoAcids.find(topology, residue, name) >= 0);
        return first && last ? FREE : first ? "N" : last ? "C" : "internal";
    }

    /** Every alanine and glycine in a chain must have the family's charges on N and CA. Without any, some residue must have its charge on N. */
    private static boolean hasCharges(Topology topology, String family) {
        boolean seen = false;
        for (int residue = 0; residue < topology.residues().size(); residue++) {
            if (AminoAcids.is(topology, residue) && !position(topology, residue).equals(FREE)) {
                String name = topology.residues().get(residue).name();
                boolean known = name.matches("ALA|GLY");
                int at = residue;
                boolean same = entries(family, known ? name : "ALA", position(topology, residue)).stream()
                        .filter(entry -> entry.name.equals("N") || (known && entry.name.equals("CA")))
                        .allMatch(entry -> Math.abs(topology.atom(AminoAcids.find(topology, at, entry.name))
                                                .charge()
                                        - entry.charge)
                                < SAME_CHARGE);
                if (known && !same) {
                    return false;
                }
                seen |= same;
            }
        }
        return seen;
    }
}
