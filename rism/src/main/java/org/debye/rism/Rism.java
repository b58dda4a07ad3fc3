package org.debye.rism;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.debye.core.Coordinates;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.core.SoluteMedium;
import org.debye.core.SolventModel;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.internal.Internal;
import org.debye.core.internal.text.Checks;
import org.debye.rism.internal.iteration.Tuning;
import org.debye.rism.solvent.Closure;
import org.debye.rism.solvent.Susceptibility;

/**
 * A solvent of molecules, by the three-dimensional reference interaction site model (Kovalenko and Hirata, J. Chem. Phys. 110,
 * 10095, 1999; Luchko et al., J. Chem. Theory Comput. 6, 607, 2010). Immutable.
 *
 * <p>The defaults are Amber's: KH to a residual of 1e-5, a margin and a Lennard-Jones cutoff of 14 Å, a spacing of 0.5 Å, and
 * the uncorrected free energy.
 */
public final class Rism implements SolventModel {
    private final RismSettings settings;

    private Rism(RismSettings settings) {
        this.settings = settings;
    }

    public static Rism in(Susceptibility solvent) {
        return new Rism(new RismSettings(solvent));
    }

    private Rism with(Consumer<RismSettings> change) {
        RismSettings next = settings.copy();
        change.accept(next);
        return new Rism(next);
    }

    /** Each closure starts from the solution of the one before, and has its own RMS residual. The result is the last one's. */
    public Rism withClosures(List<Closure> chain, List<Double> tolerances) {
        if (chain.isEmpty() || chain.size() != tolerances.size() || chain.contains(Closure.PY)) {
            throw new IllegalArgumentException(
                    chain.contains(Closure.PY)
                            ? "3D-RISM has no PY closure; use kh, a pse or hnc"
                            : "each closure needs one tolerance");
        }
        tolerances.forEach(tolerance -> Checks.positive("the tolerance", tolerance));
        return with(next -> {
            next.closures = List.copyOf(chain);
            next.tolerances = List.copyOf(tolerances);
        });
    }

    public Rism withBox(Box box) {
        return with(next -> next.box = box);
    }

    /** Lennard-Jones ends abruptly here, Å. The default is the box's margin, or no end in a fixed box. */
    public Rism withCutoff(double distance) {
        return with(next -> next.cutoff = Checks.reach("the cutoff", distance));
    }

    /** Whether the thermodynamics include the tails outside the box. */
    public Rism withAsymptotics(boolean wanted) {
        return with(next -> next.asymptotics = wanted);
    }

    /** Also solves the uncharged solute, and gives a polar and an apolar term. */
    public Rism withPolarSplit(boolean wanted) {
        return with(next -> next.polarSplit = wanted);
    }

    /** Also solves for the temperature derivative, which gives the energy and the entropy. */
    public Rism withEntropy(boolean wanted) {
        if (wanted && !settings.solvent.hasDerivatives()) {
            throw new IllegalArgumentException("the entropy needs temperature derivatives, and "
                    + settings.solvent.source() + " has none; make it with entropicDecomp=1 in debye rism1d");
        }
        return with(next -> next.entropy = wanted);
    }

    public Rism withUniversalCorrection(UniversalCorrection correction) {
        return with(next -> next.correction = correction);
    }

    /** What its potentials give. Only {@link Functional#CLOSURE} has forces. */
    public Rism withFunctional(Functional functional) {
        return with(next -> next.functional = functional);
    }

    /** Whether the net force, which comes from the grid alone, is removed in proportion to the masses. */
    public Rism withZeroNetForce(boolean wanted) {
        return with(next -> next.zeroNetForce = wanted);
    }

    /** From how many earlier solutions, 0 to 5, a series may extrapolate its next guess. */
    public Rism withHistory(int count) {
        return with(next -> next.history = (int) Checks.within("the number of earlier solutions", count, 5));
    }

    /** MDIIS's step, basis size and restart ratio, and the most iterations for one structure. */
    @Internal
    public Rism withIteration(double step, int basis, double restart, int mostIterations) {
        return with(next -> next.tuning = new Tuning(step, basis, restart, mostIterations));
    }

    /** Adds an observer, which sees each solution on the thread that found it. */
    @Internal
    public Rism withObserver(Consumer<RismSolution> observer) {
        return with(next -> next.observer = settings.observer.andThen(observer));
    }

    /** The observer gets each residual with its iteration's number. */
    @Internal
    public Rism withProgress(ObjIntConsumer<Double> observer) {
        return with(next -> next.progress = observer);
    }

    public Susceptibility solvent() {
        return settings.solvent;
    }

    /** The last of the chain. */
    public Closure closure() {
        return settings.closure();
    }

    /** For a series of structures, each of which may start from the solutions before it. */
    public RismSolver solver(Topology solute, Precision precision, int threads) {
        return new RismSolver(settings, solute, precision, threads);
    }

    /** One model for each functional. Evaluated in this order at the same positions, they share their solutions. */
    @Internal
    public List<SolventModel> withEach(List<Functional> functionals) {
        return SharedSolutions.of(this, functionals);
    }

    @Override
    public List<Term> terms() {
        return settings.polarSplit ? List.of(Term.RISM_POLAR, Term.RISM_APOLAR) : List.of(Term.RISM);
    }

    @Override
    public SoluteMedium soluteMedium() {
        return SoluteMedium.VACUUM;
    }

    @Override
    public Map<String, Object> settings() {
        return settings.describe();
    }

    @Override
    public Potential bind(Topology solute, Precision precision) {
        return withHistory(0).solver(solute, precision, 1);
    }

    @Override
    public Potential bindForSteps(Topology solute, Precision precision, int threads) {
        return solver(solute, precision, threads);
    }

    @Override
    public long workspaceBytes(Topology solute, Coordinates positions) {
        return (long) settings.bytes(settings.box.grid(solute, positions, null), Precision.SINGLE, 0);
    }
}
