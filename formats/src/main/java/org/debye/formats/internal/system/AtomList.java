package org.debye.formats.internal.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.debye.core.Atom;
import org.debye.core.Element;
import org.debye.core.Residue;
import org.debye.core.internal.terms.Adjacency;

/** Collects atoms into residues, and finds their elements, which never go by name. */
public final class AtomList {
    private static final double LIGHTEST = 0.5;
    private static final double HEAVIEST_HYDROGEN = 4.5;

    private final List<Atom> atoms = new ArrayList<>();
    private final List<Residue> residues = new ArrayList<>();

    /** The element is {@link Element#NONE} if the file does not give it. */
    public void add(String name, String type, Element element, double mass, double charge, Residue residue) {
        if (residues.isEmpty() || !residues.get(residues.size() - 1).equals(residue)) {
            residues.add(residue);
        }
        atoms.add(new Atom(name, type, element, mass, charge, Double.NaN, Double.NaN, residues.size() - 1));
    }

    public List<Atom> atoms() {
        return atoms;
    }

    public List<Residue> residues() {
        return residues;
    }

    /** The atoms, with missing elements taken from masses. Mass that was moved to a hydrogen is first given back. */
    public static List<Atom> withElements(List<Atom> atoms, Adjacency bonded) {
        double[] masses = atoms.stream().mapToDouble(Atom::mass).toArray();
        for (int atom = 0; atom < masses.length; atom++) {
            double mass = atoms.get(atom).mass();
            if (mass >= LIGHTEST && mass <= HEAVIEST_HYDROGEN) {
                int[] heavy = Arrays.stream(bonded.of(atom))
                        .filter(other -> atoms.get(other).mass() > HEAVIEST_HYDROGEN)
                        .toArray();
                if (heavy.length == 1) {
                    masses[heavy[0]] += mass - Element.H.mass();
                    masses[atom] = Element.H.mass();
                }
            }
        }
        Map<Double, Element> known = new HashMap<>();
        return IntStream.range(0, masses.length)
                .mapToObj(k -> {
                    Atom atom = atoms.get(k);
                    return !atom.element().equals(Element.NONE)
                            ? atom
                            : new Atom(
                                    atom.name(),
                                    atom.type(),
                                    known.computeIfAbsent(masses[k], Element::ofMass),
                                    atom.mass(),
                                    atom.charge(),
                                    Double.NaN,
                                    Double.NaN,
                                    atom.residue());
                })
                .toList();
    }
}
