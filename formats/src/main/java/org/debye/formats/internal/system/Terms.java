package org.debye.formats.internal.system;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.debye.core.Atom;
import org.debye.core.InputException;
import org.debye.core.internal.terms.LennardJones;
import org.debye.core.internal.terms.SiteForm;
import org.debye.core.internal.terms.TermKind;
import org.debye.core.internal.terms.TermTable;

/** Collects terms of every kind. */
public final class Terms {
    /** The most atoms that a topology may have. */
    public static final int MOST_ATOMS = 10_000_000;

    /** Their table of pairs would take gigabytes. */
    public static final int MOST_TYPES = 5000;

    private final Map<TermKind, TermTable.Builder> builders = new EnumMap<>(TermKind.class);

    public TermTable.Builder of(TermKind kind) {
        return builders.computeIfAbsent(kind, TermTable.Builder::new);
    }

    /** A bond that has no energy. */
    public void link(int atom, int other) {
        of(TermKind.LINK).add(new int[] {atom, other}, 0, 0);
    }

    public void constrain(int atom, int other, double length) {
        of(TermKind.CONSTRAINT).add(new int[] {atom, other}, 0, length);
    }

    /** {@code atoms} are the site and its hosts. */
    public void site(int[] atoms, SiteForm form, double a, double b, double c) {
        @SuppressWarnings("EnumOrdinal") // It never leaves the process.
        int code = form.ordinal();
        of(TermKind.SITE)
                .add(
                        IntStream.range(0, 5)
                                .map(k -> atoms[Math.min(k, atoms.length - 1)])
                                .toArray(),
                        code,
                        a,
                        b,
                        c);
        link(atoms[0], atoms[1]);
    }

    public Map<TermKind, TermTable> build() {
        Map<TermKind, TermTable> tables = new EnumMap<>(TermKind.class);
        builders.forEach((kind, builder) -> tables.put(kind, builder.build()));
        return tables;
    }

    /** The same for types that are listed in either direction. */
    public static String key(List<String> types) {
        List<String> reversed = new ArrayList<>(types);
        Collections.reverse(reversed);
        String forwards = String.join(" ", types);
        String backwards = String.join(" ", reversed);
        return forwards.compareTo(backwards) <= 0 ? forwards : backwards;
    }

    /** {@code pair} gives A and B, and for Mie's potential n, of two of the types that are in use. */
    public static LennardJones lennardJones(Path source, List<Atom> atoms, BiFunction<String, String, double[]> pair) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        int[] types = atoms.stream()
                .mapToInt(atom -> numbers.computeIfAbsent(atom.type(), type -> numbers.size()))
                .toArray();
        if (numbers.size() > MOST_TYPES) {
            throw new InputException(source + " uses " + numbers.size() + " atom types; the limit is " + MOST_TYPES);
        }
        List<String> names = List.copyOf(numbers.keySet());
        int count = names.size();
        double[] a = new double[count * count];
        double[] b = new double[a.length];
        double[] exponents = new double[a.length];
        for (int k = 0; k < a.length; k++) {
            double[] found = pair.apply(names.get(k / count), names.get(k % count));
            a[k] = found[0];
            b[k] = found[1];
            exponents[k] = found.length > 2 ? found[2] : 12;
        }
        return new LennardJones(
                types, count, a, b, Arrays.stream(exponents).allMatch(n -> n == 12) ? new double[0] : exponents);
    }
}
