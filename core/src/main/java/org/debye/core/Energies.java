package org.debye.core;

import java.util.List;
import java.util.stream.Collectors;

/** An energy by {@link Term}, kcal/mol. Immutable; a term that was never set is 0. */
public final class Energies {
    private static final List<Term> TERMS = List.of(Term.values());

    public static final Energies ZERO = new Energies(new double[TERMS.size()]);

    private final double[] values;

    private Energies(double[] values) {
        this.values = values;
    }

    public static Energies of(Term term, double value) {
        return ZERO.with(term, value);
    }

    public static Energies sum(Energies... parts) {
        Energies total = ZERO;
        for (Energies part : parts) {
            total = total.plus(part);
        }
        return total;
    }

    /** kcal/mol; 0 for a term that is not there. */
    public double get(Term term) {
        return values[term.ordinal()];
    }

    public Energies with(Term term, double value) {
        double[] changed = values.clone();
        changed[term.ordinal()] = value;
        return new Energies(changed);
    }

    public Energies plus(Energies other) {
        return plusScaled(other, 1);
    }

    public Energies minus(Energies other) {
        return plusScaled(other, -1);
    }

    /** Of all terms, kcal/mol. */
    public double total() {
        return sum(TERMS);
    }

    /** Of these terms, kcal/mol. */
    public double sum(List<Term> terms) {
        double sum = 0;
        for (Term term : terms) {
            sum += get(term);
        }
        return sum;
    }

    private Energies plusScaled(Energies other, double factor) {
        double[] sum = values.clone();
        for (int k = 0; k < sum.length; k++) {
            sum[k] += factor * other.values[k];
        }
        return new Energies(sum);
    }

    @Override
    public String toString() {
        return TERMS.stream()
                .filter(term -> get(term) != 0)
                .map(term -> term.label() + "=" + get(term))
                .collect(Collectors.joining(", ", "{", "}"));
    }
}
