package org.debye.core;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.debye.core.internal.Internal;

/** A complex, and which of its atoms are the receptor and the ligand. Immutable. */
public final class Partners {
    private final Topology complex;
    private final Topology receptor;
    private final Topology ligand;
    private final int[] receptorAtoms;
    private final int[] ligandAtoms;
    private final boolean cutFromComplex;

    private Partners(
            Topology complex,
            Topology receptor,
            Topology ligand,
            int[] receptorAtoms,
            int[] ligandAtoms,
            boolean cutFromComplex) {
        this.complex = complex;
        this.receptor = receptor;
        this.ligand = ligand;
        this.receptorAtoms = receptorAtoms;
        this.ligandAtoms = ligandAtoms;
        this.cutFromComplex = cutFromComplex;
    }

    /** Cuts both parts out of the complex. The receptor is every atom that {@code ligandAtoms}, ascending, leaves. */
    public static Partners cut(Topology complex, int[] ligandAtoms) {
        BitSet inLigand = new BitSet();
        Arrays.stream(ligandAtoms).forEach(inLigand::set);
        int[] receptorAtoms = IntStream.range(0, complex.atomCount())
                .filter(i -> !inLigand.get(i))
                .toArray();
        boolean unlinked = Arrays.stream(ligandAtoms)
                .allMatch(i ->
                        Arrays.stream(complex.interactions().bondedTo().of(i)).allMatch(inLigand::get));
        return new Partners(
                complex,
                complex.subset(receptorAtoms),
                complex.subset(ligandAtoms),
                receptorAtoms,
                ligandAtoms.clone(),
                unlinked);
    }

    /** Scores the free parts with topologies of their own, which must have the same atoms in the same order. */
    public Partners withTopologies(Topology ownReceptor, Topology ownLigand) {
        if (ownReceptor.atomCount() != receptorAtoms.length || ownLigand.atomCount() != ligandAtoms.length) {
            throw new IllegalArgumentException("the parts' topologies do not have the complex's atoms");
        }
        boolean same = cutFromComplex && sameParameters(receptor, ownReceptor) && sameParameters(ligand, ownLigand);
        return same ? this : new Partners(complex, ownReceptor, ownLigand, receptorAtoms, ligandAtoms, false);
    }

    public Topology complex() {
        return complex;
    }

    public Topology receptor() {
        return receptor;
    }

    public Topology ligand() {
        return ligand;
    }

    /** The receptor's atoms as indices into the complex, ascending. */
    public int[] receptorAtoms() {
        return receptorAtoms.clone();
    }

    /** The ligand's atoms as indices into the complex, ascending. */
    public int[] ligandAtoms() {
        return ligandAtoms.clone();
    }

    /** Whether the parts have the complex's own parameters and no bond joins them, so that sums can be shared. */
    @Internal
    public boolean shareParameters() {
        return cutFromComplex;
    }

    private static boolean sameParameters(Topology first, Topology second) {
        for (int i = 0; i < first.atomCount(); i++) {
            Atom a = first.atom(i);
            Atom b = second.atom(i);
            if (a.charge() != b.charge()
                    || Double.compare(a.radius(), b.radius()) != 0
                    || Double.compare(a.screening(), b.screening()) != 0
                    || !a.type().equals(b.type())
                    || !a.element().equals(b.element())
                    || !first.residueOf(i).name().equals(second.residueOf(i).name())) {
                return false;
            }
        }
        return first.interactions().isEquivalentTo(second.interactions());
    }
}
