package org.debye.core;

import java.util.BitSet;
import java.util.Locale;
import java.util.function.Predicate;

/** The part of a mask that matches one name, with its wildcards. */
record MaskName(Field field, String pattern) implements MaskNode {

    enum Field {
        RESIDUE,
        ATOM,
        TYPE,
        ELEMENT
    }

    /** Takes the strictest reading that finds something, so that {@code @CA} leaves out a calcium named Ca. */
    @Override
    public BitSet select(Topology topology, Coordinates positions) {
        // C* and N* are real atom types.
        BitSet atoms = field == Field.TYPE && pattern.length() > 1 ? matching(topology, pattern::equals) : new BitSet();
        String glob = pattern.endsWith("=") ? pattern.substring(0, pattern.length() - 1) + "*" : pattern;
        if (atoms.isEmpty()) {
            atoms = matching(topology, name -> matches(glob, name));
        }
        if (atoms.isEmpty()) {
            String upper = glob.toUpperCase(Locale.ROOT);
            atoms = matching(topology, name -> matches(upper, name.toUpperCase(Locale.ROOT)));
        }
        return atoms;
    }

    private BitSet matching(Topology topology, Predicate<String> test) {
        BitSet atoms = new BitSet();
        for (int i = 0; i < topology.atomCount(); i++) {
            String name = switch (field) {
                case RESIDUE -> topology.residueOf(i).name();
                case ATOM -> topology.atom(i).name();
                case TYPE -> topology.atom(i).type();
                case ELEMENT -> topology.atom(i).element().symbol();
            };
            atoms.set(i, test.test(name));
        }
        return atoms;
    }

    private static boolean matches(String glob, String name) {
        int g = 0;
        int lastStar = -1;
        int resume = 0;
        int n = 0;
        while (n < name.length()) {
            if (g < glob.length() && glob.charAt(g) == '*') {
                lastStar = g++;
                resume = n;
            } else if (g < glob.length() && (glob.charAt(g) == '?' || glob.charAt(g) == name.charAt(n))) {
                g++;
                n++;
            } else if (lastStar >= 0) {
                g = lastStar + 1;
                n = ++resume;
            } else {
                return false;
            }
        }
        while (g < glob.length() && glob.charAt(g) == '*') {
            g++;
        }
        return g == glob.length();
    }
}
