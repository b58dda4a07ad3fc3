package org.debye.cli.internal.mmpbsa;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.debye.core.Listener;
import org.debye.core.Term;
import org.debye.core.internal.text.Numbers;
import org.debye.mmpbsa.Binding;
import org.debye.mmpbsa.BindingResult;
import org.debye.mmpbsa.Estimate;
import org.debye.mmpbsa.InteractionEntropy;
import org.debye.mmpbsa.Mutation;
import org.debye.mmpbsa.Species;
import org.debye.mmpbsa.Statistic;

/**
 * One solvent's results, with MMPBSA.py's rules for what is shown.
 *
 * @param terms those that are printed, and the only ones that the sums include
 */
record Section(
        NamedSolvent solvent,
        BindingResult result,
        int verbose,
        boolean consistent,
        List<Term> terms,
        Estimate estimate,
        List<Scored.Corrected> corrections) {

    static Section of(NamedSolvent solvent, BindingResult result, int verbose, Scored entropy) {
        boolean consistent = result.internalTermsCancel();
        boolean bonded =
                entropy.binding().mutation().map(Mutation::hasBondedTerms).orElse(true);
        boolean showsInternal =
                bonded && (verbose == 2 || result.isStability() || !result.isSingleTrajectory() || !consistent);
        Estimate estimate = result.estimate(result.terms());
        return new Section(
                solvent,
                result,
                verbose,
                consistent,
                result.terms().stream()
                        .filter(term -> showsInternal || !term.isInternal())
                        .toList(),
                estimate,
                entropy.corrections(result, estimate));
    }

    Statistic freeEnergy() {
        return estimate.statistic();
    }

    void warn(Binding binding, Entropies wanted, Listener listener) {
        if (!consistent) {
            listener.warning(
                    "the bonded terms of the receptor and the ligand do not add up to the complex's, so the three topologies disagree and the result is doubtful; --ligand cuts both parts out of the complex");
        }
        estimate.doubts((result.isStability() ? "G" : "ΔG")
                        + binding.mutation().map(mutation -> " of " + mutation).orElse("") + " ("
                        + solvent.key().toUpperCase(Locale.ROOT) + ")")
                .forEach(listener::warning);
        double deviation = wanted.interaction || wanted.cumulant
                ? new InteractionEntropy(result, wanted.temperature).deviation()
                : 0;
        if (deviation > InteractionEntropy.RELIABLE) {
            listener.warning(
                    "the interaction energy has a deviation of " + Numbers.fixed(deviation, 1) + " kcal/mol, and above "
                            + InteractionEntropy.RELIABLE + " the interaction and C2 entropies are unreliable");
        }
    }

    /** Those that have a value in each frame. */
    List<Species> sampledSpecies() {
        return species().stream()
                .filter(one -> one != Species.DIFFERENCE || result.isSingleTrajectory())
                .toList();
    }

    List<Species> species() {
        return result.isStability() ? List.of(Species.COMPLEX) : List.of(Species.values());
    }

    /** The columns of a species' table: each term, then the gas-phase, solvation and total sums. */
    Map<String, List<Term>> columns(Species species) {
        String prefix = species == Species.DIFFERENCE ? "DELTA " : "";
        Map<String, List<Term>> columns = new LinkedHashMap<>();
        terms.forEach(term -> columns.put(term.label(), List.of(term)));
        columns.put(prefix + "G gas", terms.stream().filter(Term::isGasPhase).toList());
        columns.put(
                prefix + "G solv",
                terms.stream().filter(term -> !term.isGasPhase()).toList());
        columns.put(prefix + "TOTAL", terms);
        return columns;
    }

    /** In the order of {@link #columns}. */
    List<Statistic> statistics(Species species) {
        return result.statistics(species, List.copyOf(columns(species).values()));
    }

    static boolean isZero(Statistic statistic) {
        return statistic.mean() == 0 && statistic.deviation() == 0;
    }

    /** Users take a positive ΔG for a bug. {@code areaTerm} gives what inp=1 would have in place of the two terms of inp=2. */
    void explainPositive(DoubleSupplier areaTerm, Listener listener) {
        if (result.isStability()
                || !terms.contains(Term.DISPERSION)
                || freeEnergy().mean() <= 0) {
            return;
        }
        double nonpolar = result.statistics(Species.DIFFERENCE, List.of(List.of(Term.CAVITY, Term.DISPERSION)))
                .get(0)
                .mean();
        double otherwise = freeEnergy().mean() - nonpolar + areaTerm.getAsDouble();
        if (otherwise < 0) {
            listener.warning("ΔG is positive because inp=2 counts " + Numbers.fixed(nonpolar, 1)
                    + " kcal/mol for cavity and lost dispersion, as is usual for that model; the area term of inp=1 would give about "
                    + Numbers.fixed(otherwise, 1));
        }
    }
}
