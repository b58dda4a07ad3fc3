package org.debye.cli.internal.mmpbsa;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.debye.mmpbsa.Binding;
import org.debye.mmpbsa.BindingResult;
import org.debye.mmpbsa.Entropy;
import org.debye.mmpbsa.Estimate;
import org.debye.mmpbsa.HarmonicEntropy;
import org.debye.mmpbsa.InteractionEntropy;
import org.debye.mmpbsa.Species;
import org.debye.mmpbsa.Statistic;

/** All results for the wild type, or for its mutant. */
record Scored(
        Binding binding,
        List<Section> sections,
        Map<Species, Entropy> quasiHarmonic,
        Optional<HarmonicEntropy> harmonic,
        Entropies wanted) {
    /**
     * A free energy with one estimate of the entropy.
     *
     * @param penalty −TΔS
     * @param estimate of the whole, where the entropy has frames of its own
     */
    record Corrected(Kind kind, Statistic penalty, Statistic freeEnergy, Optional<Estimate> estimate) {}

    enum Kind {
        QUASI_HARMONIC("quasiHarmonic", "Quasi-harmonic"),
        MODES("normalModes", "Normal Mode"),
        INTERACTION("interaction", "Interaction"),
        CUMULANT("c2", "C2");

        final String key;
        final String title;

        Kind(String key, String title) {
            this.key = key;
            this.title = title;
        }
    }

    /** What the run is about: the difference, or in a stability run the complex. */
    Species subject() {
        return binding.partners().isPresent() ? Species.DIFFERENCE : Species.COMPLEX;
    }

    List<Corrected> corrections(BindingResult result, Estimate enthalpy) {
        List<Corrected> all = new ArrayList<>();
        Statistic plain = enthalpy.statistic();
        BiConsumer<Kind, Statistic> fixed = (kind, penalty) ->
                all.add(new Corrected(kind, penalty, plain.minus(negated(penalty)), Optional.empty()));
        Optional.ofNullable(quasiHarmonic.get(subject()))
                .ifPresent(entropy ->
                        fixed.accept(Kind.QUASI_HARMONIC, new Statistic(-entropy.total(), 0, plain.count())));
        harmonic.map(modes -> modes.estimate(subject(), Entropy::total)).ifPresent(entropy -> {
            Estimate whole = enthalpy.minus(entropy);
            all.add(new Corrected(Kind.MODES, negated(entropy.statistic()), whole.statistic(), Optional.of(whole)));
        });
        if (wanted.interaction) {
            fixed.accept(
                    Kind.INTERACTION, new InteractionEntropy(result, wanted.temperature).exponential(wanted.segment));
        }
        if (wanted.cumulant) {
            fixed.accept(Kind.CUMULANT, new InteractionEntropy(result, wanted.temperature).secondCumulant());
        }
        return all;
    }

    private static Statistic negated(Statistic value) {
        return new Statistic(-value.mean(), value.deviation(), value.count());
    }
}
