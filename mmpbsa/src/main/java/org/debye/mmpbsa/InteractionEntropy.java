package org.debye.mmpbsa;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.StreamSupport;
import org.debye.core.InputException;
import org.debye.core.Term;
import org.hipparchus.stat.StatUtils;

/** Estimates of −TΔS, in kcal/mol, from how the gas-phase interaction of a single trajectory fluctuates. */
public final class InteractionEntropy {
    /** Above this deviation, in kcal/mol, neither estimate converges (Ekberg and Ryde, J. Chem. Theory Comput. 17, 5379, 2021). */
    public static final double RELIABLE = 3.6;

    private static final int RESAMPLES = 2000;

    private final double[] energies;
    private final double thermal;

    /** At a temperature in K. */
    public InteractionEntropy(BindingResult result, double temperature) {
        if (result.isStability() || !result.isSingleTrajectory()) {
            throw new InputException("the interaction and C2 entropies need a ligand and a single trajectory");
        }
        List<Term> gas = result.terms().stream().filter(Term::isGasPhase).toList();
        energies = StreamSupport.stream(result.frames().spliterator(), false)
                .mapToDouble(frame -> frame.of(Species.DIFFERENCE).sum(gas))
                .toArray();
        thermal = Entropy.GAS_CONSTANT * temperature;
    }

    /** σ of the interaction energy, kcal/mol. */
    public double deviation() {
        return Math.sqrt(StatUtils.populationVariance(energies));
    }

    /** kT ln⟨exp(δE/kT)⟩ of the first n frames, over the last so many per cent of n (Duan, Liu and Zhang, J. Am. Chem. Soc. 138, 5722, 2016). */
    public Statistic exponential(double percent) {
        Series series = new Series();
        double first = energies.length - Math.max(1, Math.ceil(energies.length * percent / 100));
        double highest = Double.NEGATIVE_INFINITY;
        double weights = 0;
        double sum = 0;
        for (int k = 0; k < energies.length; k++) {
            double next = Math.max(highest, energies[k]);
            weights = weights * Math.exp((highest - next) / thermal) + Math.exp((energies[k] - next) / thermal);
            highest = next;
            sum += energies[k];
            if (k >= first) {
                series.add(k, highest + thermal * Math.log(weights / (k + 1)) - sum / (k + 1));
            }
        }
        return series.statistic();
    }

    /** σ²/2kT (Sun et al., J. Chem. Phys. 146, 124124, 2017). The deviation is that of seeded resamples, less 5 % at each end. */
    public Statistic secondCumulant() {
        SplittableRandom random = new SplittableRandom(1);
        double[] resampled = DoubleStream.generate(
                        () -> StatUtils.populationVariance(random.ints(energies.length, 0, energies.length)
                                        .mapToDouble(k -> energies[k])
                                        .toArray())
                                / (2 * thermal))
                .limit(RESAMPLES)
                .sorted()
                .toArray();
        return new Statistic(
                StatUtils.populationVariance(energies) / (2 * thermal),
                Math.sqrt(StatUtils.populationVariance(resampled, RESAMPLES / 20, RESAMPLES * 9 / 10)),
                energies.length);
    }
}
