package org.debye.rism.solvent;

import java.util.Locale;
import java.util.stream.Stream;
import org.debye.core.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** What gives the pair distribution g from the correlation functions. Immutable. */
public final class Closure {
    /** Kovalenko and Hirata's, which is PSE-1. It converges most easily. */
    public static final Closure KH = new Closure("KH", 1);

    /** The hypernetted chain. */
    public static final Closure HNC = new Closure("HNC", 0);

    /** Percus and Yevick's, for 1D-RISM only. */
    public static final Closure PY = new Closure("PY", 0);

    private static final int HIGHEST_ORDER = 30;

    private final String name;
    private final int order;

    private Closure(String name, int order) {
        this.name = name;
        this.order = order;
    }

    /** The partial series expansion of HNC. */
    public static Closure pse(int order) {
        if (order < 1 || order > HIGHEST_ORDER) {
            throw new IllegalArgumentException(
                    "the order of a PSE closure must be from 1 to " + HIGHEST_ORDER + ", not " + order);
        }
        return order == 1 ? KH : new Closure("PSE-" + order, order);
    }

    /** Reads kh, hnc, py or pse3 in any case. A bare pse or psen has {@code usualOrder}. */
    public static Closure parse(String text, int usualOrder) {
        String name = text.strip().toUpperCase(Locale.ROOT);
        if (name.matches("PSE-?(N|\\d{0,3})")) {
            String digits = name.replaceAll("\\D", "");
            return pse(digits.isEmpty() ? usualOrder : Integer.parseInt(digits));
        }
        return Stream.of(KH, HNC, PY)
                .filter(known -> known.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("Debye has no closure " + Words.quote(text)
                        + "; it has kh, pse2, pse3 and so on, hnc, and in 1D py"));
    }

    /** The n of PSE-n; 0 for HNC and PY. */
    public int order() {
        return order;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Closure closure && name.equals(closure.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    /** Such as KH or PSE-3. */
    @Override
    public String toString() {
        return name;
    }
}
