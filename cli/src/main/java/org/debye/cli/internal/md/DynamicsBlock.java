package org.debye.cli.internal.md;

import java.util.Arrays;
import org.debye.core.Energies;
import org.debye.core.Term;
import org.debye.md.Step;

/** The numbers of one block of the log: those of a step, or their averages or fluctuations. kcal/mol and K. */
record DynamicsBlock(
        Energies terms, double total, double kinetic, double potential, double unrestrained, double temperature) {
    private static final Term[] TERMS = Term.values();
    static final int SIZE = TERMS.length + 5;

    static DynamicsBlock of(Step step, EnergyModel model) {
        double potential = step.potential().total();
        return new DynamicsBlock(
                model.asPrinted(step.potential()),
                potential + step.kinetic(),
                step.kinetic(),
                potential,
                potential - step.potential().get(Term.RESTRAINT),
                step.temperature());
    }

    double[] values() {
        double[] values = Arrays.copyOf(new double[] {total, kinetic, potential, unrestrained, temperature}, SIZE);
        for (Term term : TERMS) {
            values[5 + term.ordinal()] = terms.get(term);
        }
        return values;
    }

    static DynamicsBlock ofValues(double[] values) {
        Energies terms = Energies.ZERO;
        for (Term term : TERMS) {
            terms = terms.with(term, values[5 + term.ordinal()]);
        }
        return new DynamicsBlock(terms, values[0], values[1], values[2], values[3], values[4]);
    }
}
