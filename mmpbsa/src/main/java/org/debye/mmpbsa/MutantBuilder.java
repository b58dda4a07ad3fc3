package org.debye.mmpbsa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.debye.core.Atom;
import org.debye.core.Element;
import org.debye.core.InputException;
import org.debye.core.Residue;
import org.debye.core.Topology;
import org.debye.core.internal.terms.Adjacency;
import org.debye.core.internal.terms.Interactions;
import org.debye.core.internal.terms.LennardJones;
import org.debye.core.internal.terms.TermKind;
import org.debye.core.internal.terms.TermTable;

/** Cuts a topology back to a mutant's. Each atom that is bonded to a kept one becomes a hydrogen, so the order of atoms stays. */
final class MutantBuilder {
    private final Topology wild;
    private final int residue;
    private final Mutation.Target target;
    private final List<ResidueLibrary.Entry> library;

    /** By the wild type's atom: what it becomes, and for a new hydrogen the atom that bears it. */
    private final Map<Integer, ResidueLibrary.Entry> entries = new HashMap<>();

    private final Map<Integer, Integer> bearers = new HashMap<>();

    MutantBuilder(Topology wild, int residue, Mutation.Target target) {
        this.wild = wild;
        this.residue = residue;
        this.target = target;
        library = ResidueLibrary.of(wild, residue, target);
        AminoAcids.atoms(wild, residue)
                .filter(atom -> !wild.atom(atom).element().isHydrogen() && !isLost(wild.atom(atom), target))
                .forEach(this::keep);
        if (entries.size() != library.size()) {
            throw unusual();
        }
    }

    static boolean isLost(Atom atom, Mutation.Target target) {
        return !atom.element().isHydrogen()
                && !AminoAcids.MAIN_CHAIN.contains(atom.name())
                && !(target == Mutation.Target.ALA && atom.name().equals("CB"));
    }

    private InputException unusual() {
        return new InputException(wild.residues().get(residue).name() + " " + (residue + 1) + " of " + wild.source()
                + " does not have the atoms of a usual amino acid; give the mutant's topology with -mc");
    }

    private void keep(int atom) {
        String name = wild.atom(atom).name();
        // A terminus's two oxygens are alike, whatever their names.
        entries.put(
                atom,
                library.stream()
                        .filter(entry -> entry.name().equals(name)
                                || (name.startsWith("O") && entry.name().startsWith("O")))
                        .findFirst()
                        .orElseThrow(this::unusual));
        String pattern =
                Map.of("N", "H|HN|HT?\\d", "CA", "HA\\d?", "CB", "HB\\d").getOrDefault(name, "");
        Iterator<ResidueLibrary.Entry> hydrogens =
                library.stream().filter(entry -> entry.name().matches(pattern)).iterator();
        for (int other : wild.interactions().bondedTo().of(atom)) {
            boolean replaced = wild.atom(other).residue() == residue && isLost(wild.atom(other), target);
            if (replaced || wild.atom(other).element().isHydrogen()) {
                if (!hydrogens.hasNext()) {
                    throw unusual();
                }
                entries.put(other, hydrogens.next());
            }
            if (replaced) {
                bearers.put(other, atom);
            }
        }
    }

    Topology build() {
        int[] kept = IntStream.range(0, wild.atomCount())
                .filter(atom -> wild.atom(atom).residue() != residue || entries.containsKey(atom))
                .toArray();
        Interactions cut = wild.interactions().subset(kept);
        TermTable all = cut.bonds();
        TermTable.Builder bonds = new TermTable.Builder(TermKind.BOND);
        for (int term = 0; term < all.size(); term++) {
            // Proline's ring leaves a bond between two new hydrogens.
            if (!bearers.containsKey(kept[all.atom(term, 0)]) || !bearers.containsKey(kept[all.atom(term, 1)])) {
                bonds.add(new int[] {all.atom(term, 0), all.atom(term, 1)}, 0, 0);
            }
        }
        LennardJones table = lennardJones(cut.lennardJones(), kept);
        Adjacency bonded =
                new Interactions(cut.family(), Map.of(TermKind.BOND, bonds.build()), List.of(), table).bondedTo();
        TermTable exclusions = cut.terms(TermKind.EXCLUSION);
        TermTable near = exclusions.filter(term -> (!entries.containsKey(kept[exclusions.atom(term, 0)])
                        && !entries.containsKey(kept[exclusions.atom(term, 1)]))
                || isWithin(bonded, exclusions.atom(term, 0), exclusions.atom(term, 1), 3));
        List<Residue> residues = new ArrayList<>(wild.residues());
        residues.set(
                residue,
                new Residue(
                        target.name(),
                        residues.get(residue).chain(),
                        residues.get(residue).id()));
        return new Topology(
                wild.source(),
                Arrays.stream(kept).mapToObj(this::atom).toList(),
                residues,
                wild.radiusSet(),
                wild.cell().orElse(null),
                new Interactions(
                        cut.family(),
                        Map.of(
                                TermKind.BOND,
                                bonds.build(),
                                TermKind.EXCLUSION,
                                near,
                                TermKind.SITE,
                                cut.terms(TermKind.SITE)),
                        List.of(),
                        table));
    }

    private static boolean isWithin(Adjacency bonded, int atom, int other, int bonds) {
        return atom == other
                || (bonds > 0
                        && Arrays.stream(bonded.of(atom)).anyMatch(next -> isWithin(bonded, next, other, bonds - 1)));
    }

    private Atom atom(int index) {
        Atom old = wild.atom(index);
        ResidueLibrary.Entry entry = entries.get(index);
        if (entry == null) {
            return old;
        }
        Integer bearer = bearers.get(index);
        Atom like = bearer == null ? old : hydrogenLike(bearer);
        return new Atom(
                like.element().isHydrogen() ? entry.name() : old.name(),
                entry.type(),
                like.element(),
                bearer == null ? old.mass() : Element.H.mass(),
                entry.charge(),
                like.radius(),
                like.screening(),
                residue);
    }

    /** One on the same atom, or else on another of its name. */
    private Atom hydrogenLike(int bearer) {
        return IntStream.concat(
                        IntStream.of(bearer),
                        IntStream.range(0, wild.atomCount())
                                .filter(atom -> wild.atom(atom)
                                        .name()
                                        .equals(wild.atom(bearer).name())))
                .flatMap(atom -> Arrays.stream(AminoAcids.bonded(wild, atom, true)))
                .mapToObj(wild::atom)
                .findFirst()
                .orElseThrow(this::unusual);
    }

    /** The residue's atoms get new types, which meet the others by Lorentz and Berthelot's rule. */
    private LennardJones lennardJones(LennardJones old, int[] kept) {
        List<List<Double>> wells = new ArrayList<>();
        for (int type = 0; type < old.typeCount(); type++) {
            double a = old.a()[type * (old.typeCount() + 1)];
            double b = old.b()[type * (old.typeCount() + 1)];
            wells.add(a > 0 && b > 0 ? List.of(Math.pow(2 * a / b, 1.0 / 6) / 2, b * b / (4 * a)) : List.of(0.0, 0.0));
        }
        Map<List<Double>, Integer> added = new HashMap<>();
        int[] types = old.types().clone();
        for (int atom = 0; atom < kept.length; atom++) {
            ResidueLibrary.Entry entry = entries.get(kept[atom]);
            if (entry != null) {
                types[atom] = added.computeIfAbsent(List.of(entry.radius(), entry.depth()), well -> {
                    wells.add(well);
                    return wells.size() - 1;
                });
            }
        }
        int count = wells.size();
        double[] a = new double[count * count];
        double[] b = new double[a.length];
        for (int k = 0; k < a.length; k++) {
            double sixth =
                    Math.pow(wells.get(k / count).get(0) + wells.get(k % count).get(0), 6);
            double depth =
                    Math.sqrt(wells.get(k / count).get(1) * wells.get(k % count).get(1));
            int own = Math.max(k / count, k % count) < old.typeCount() ? k / count * old.typeCount() + k % count : -1;
            a[k] = own < 0 ? depth * sixth * sixth : old.a()[own];
            b[k] = own < 0 ? 2 * depth * sixth : old.b()[own];
        }
        return new LennardJones(types, count, a, b);
    }
}
