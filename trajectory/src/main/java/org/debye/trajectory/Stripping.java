package org.debye.trajectory;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.debye.core.InputException;
import org.debye.core.Mask;
import org.debye.core.Topology;
import org.debye.core.internal.Internal;
import org.debye.core.internal.text.Words;

/** Which atoms of a solvated system are the solute. Immutable. */
public final class Stripping {
    private static final Set<String> WATERS = Set.of("WAT", "HOH", "SOL", "TIP3", "TP3");

    /** MMPBSA.py's names, with CHARMM's. Only single atoms count, so a ligand named KAN stays. */
    private static final Pattern IONS =
            Pattern.compile("(?i)Cl.*|K.*|MG.*|CIO|Cs\\+?|IB|Li\\+|Na\\+?|Rb\\+?|F|SOD|POT");

    /** What is dropped from a PSF or a GROMACS topology. Other ions belong to the solute. */
    private static final Set<String> FOREIGN = Set.of(
            "TIP4", "TIP5", "SPC", "SPCE", "T3P", "T4P", "OPC", "Na+", "Cl-", "K+", "NA", "CL", "K", "SOD", "CLA",
            "POT");

    private final Topology solvated;
    private final int[] kept;

    private Stripping(Topology solvated, int[] kept) {
        if (kept.length == 0) {
            throw new InputException("stripping leaves nothing of " + solvated.source());
        }
        this.solvated = solvated;
        this.kept = kept;
    }

    /** Keeps these atoms, which must ascend. */
    public static Stripping keeping(Topology solvated, int[] atoms) {
        return new Stripping(solvated, atoms.clone());
    }

    /** Removes what a mask selects. */
    public static Stripping of(Topology solvated, Mask solvent) {
        int[] removed = solvent.select(solvated);
        return new Stripping(
                solvated,
                IntStream.range(0, solvated.atomCount())
                        .filter(i -> Arrays.binarySearch(removed, i) < 0)
                        .toArray());
    }

    /** Removes water and the usual ions. */
    public static Stripping of(Topology solvated) {
        return new Stripping(
                solvated,
                IntStream.range(0, solvated.atomCount())
                        .filter(i -> !isSolvent(solvated, solvated.atom(i).residue()))
                        .toArray());
    }

    /** Keeps the first atoms if they are those of {@code dry}; otherwise removes water and the usual ions. */
    public static Stripping toMatch(Topology solvated, Topology dry) {
        int count = dry.atomCount();
        boolean leads = count <= solvated.atomCount()
                && IntStream.range(0, count).allMatch(i -> sameAtom(solvated, i, dry, i))
                && (count == solvated.atomCount()
                        || Arrays.stream(new int[] {count - 1, count})
                                        .map(i -> solvated.atom(i).residue())
                                        .distinct()
                                        .count()
                                == 2);
        return leads ? new Stripping(solvated, IntStream.range(0, count).toArray()) : of(solvated);
    }

    /** How many of a topology's residues are water or the usual ions. */
    @Internal
    public static long solventResidues(Topology topology) {
        return IntStream.range(0, topology.residues().size())
                .filter(residue -> isSolvent(topology, residue))
                .count();
    }

    private static boolean isSolvent(Topology topology, int residue) {
        String name = topology.residues().get(residue).name();
        if (topology.interactions().family().isForeign()) {
            // Chlorophyll is CLA too.
            return (WATERS.contains(name) || FOREIGN.contains(name))
                    && topology.residueStart(residue + 1) - topology.residueStart(residue) <= 5;
        }
        return WATERS.contains(name)
                || (topology.residueStart(residue + 1) - topology.residueStart(residue) == 1
                        && IONS.matcher(name).matches());
    }

    private static boolean sameAtom(Topology first, int i, Topology second, int j) {
        return first.atom(i).name().equals(second.atom(j).name());
    }

    /** The topology of the stored frames. */
    public Topology solvated() {
        return solvated;
    }

    /** The topology of what is left. */
    public Topology solute() {
        return kept.length == solvated.atomCount() ? solvated : solvated.subset(kept);
    }

    /** The atoms that are left, ascending. */
    public int[] kept() {
        return kept.clone();
    }

    /** The removed residues, such as "1504 WAT, 3 Cl-"; empty if there are none. */
    @Internal
    public String removed() {
        Map<String, Integer> counts = census(solvated);
        census(solute()).forEach((name, count) -> counts.merge(name, -count, Integer::sum));
        return describe(counts);
    }

    /** Throws {@link InputException} unless what is left is {@code dry}, atom for atom. */
    @Internal
    public void requireMatch(Topology dry) {
        if (kept.length != dry.atomCount()) {
            Map<String, Integer> surplus = census(solute());
            census(dry).forEach((name, count) -> surplus.merge(name, -count, Integer::sum));
            String leftOver = describe(surplus);
            surplus.replaceAll((name, count) -> -count);
            String missing = describe(surplus);
            throw new InputException("stripping " + solvated.source() + " leaves " + kept.length + " atoms, but "
                    + dry.source() + " has " + dry.atomCount() + (leftOver.isEmpty() ? "" : "; left over: " + leftOver)
                    + (missing.isEmpty() ? "" : "; missing: " + missing) + "; set strip_mask to what must be removed");
        }
        for (int k = 0; k < kept.length; k++) {
            if (!sameAtom(solvated, kept[k], dry, k)) {
                throw new InputException("after stripping, " + solvated.describe(kept[k]) + " of " + solvated.source()
                        + " stands where " + dry.source() + " has " + dry.describe(k)
                        + "; the two topologies must list the solute alike");
            }
        }
    }

    private static Map<String, Integer> census(Topology topology) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        topology.residues().forEach(residue -> counts.merge(residue.name(), 1, Integer::sum));
        return counts;
    }

    private static String describe(Map<String, Integer> counts) {
        return Words.some(
                counts.entrySet().stream()
                        .filter(entry -> entry.getValue() > 0)
                        .map(entry -> entry.getValue() + " " + entry.getKey())
                        .toList(),
                10);
    }
}
