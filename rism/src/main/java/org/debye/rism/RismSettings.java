package org.debye.rism;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.debye.core.Grid;
import org.debye.core.Precision;
import org.debye.rism.internal.grid.Layout;
import org.debye.rism.internal.iteration.Expansion;
import org.debye.rism.internal.iteration.Tuning;
import org.debye.rism.internal.sums.RismUnits;
import org.debye.rism.solvent.Closure;
import org.debye.rism.solvent.Susceptibility;
import org.jspecify.annotations.Nullable;

/** The settings of {@link Rism}, which changes them only in a fresh copy. */
final class RismSettings {
    final Susceptibility solvent;
    List<Closure> closures = List.of(Closure.KH);
    List<Double> tolerances = List.of(1e-5);
    Box box = Box.around(14, 0.5);

    /** 0 for the box's margin. */
    double cutoff;

    boolean asymptotics = true;
    boolean polarSplit;
    boolean entropy;
    boolean zeroNetForce = true;
    int history = 5;
    Tuning tuning = new Tuning(0.7, 5, 10, 10_000);
    Functional functional = Functional.CLOSURE;

    @Nullable
    UniversalCorrection correction;

    Consumer<RismSolution> observer = solution -> {};
    ObjIntConsumer<Double> progress = (residual, iteration) -> {};

    RismSettings(Susceptibility solvent) {
        this.solvent = solvent;
    }

    RismSettings copy() {
        RismSettings next = new RismSettings(solvent);
        next.closures = closures;
        next.tolerances = tolerances;
        next.box = box;
        next.cutoff = cutoff;
        next.asymptotics = asymptotics;
        next.polarSplit = polarSplit;
        next.entropy = entropy;
        next.zeroNetForce = zeroNetForce;
        next.history = history;
        next.tuning = tuning;
        next.functional = functional;
        next.correction = correction;
        next.observer = observer;
        next.progress = progress;
        return next;
    }

    Closure closure() {
        return closures.get(closures.size() - 1);
    }

    Expansion expansion() {
        return new Expansion(closure().order(), Double.POSITIVE_INFINITY);
    }

    double tolerance() {
        return tolerances.get(tolerances.size() - 1);
    }

    double cutoff() {
        return cutoff > 0 ? cutoff : box.margin();
    }

    /** kT, kcal/mol. */
    double thermal() {
        return RismUnits.BOLTZMANN * solvent.bulk().temperature();
    }

    /** The reduced charge of 1 e. */
    double electron() {
        return RismUnits.electron(solvent.bulk().temperature());
    }

    double[] perSite(ToDoubleFunction<Susceptibility.Component> property) {
        return solvent.components().stream().mapToDouble(property).toArray();
    }

    /** About the most that one solution holds, with so many earlier ones kept. */
    double bytes(Grid grid, Precision precision, int kept) {
        int sites = solvent.components().size();
        double width = precision == Precision.DOUBLE || tolerance() < SiteProblem.SINGLE_LIMIT ? 8 : 4;
        return width
                * Layout.padded(grid.count(0))
                * grid.count(1)
                * grid.count(2)
                * (sites * (2.0 * tuning.slots() + 9 + kept + (entropy ? 4 : 0) + sites / 2.0) + 6);
    }

    Map<String, Object> describe() {
        Map<String, Object> described = new LinkedHashMap<>();
        described.put("model", "3D-RISM");
        described.put(
                "solvent",
                solvent.components().stream().map(one -> one.site().name()).collect(Collectors.joining(" ")));
        described.put(
                "solventFingerprint",
                Integer.toHexString(Objects.hash(
                        solvent.bulk(),
                        solvent.components(),
                        Arrays.deepHashCode(solvent.response().values()))));
        described.put("temperature", solvent.bulk().temperature());
        described.put("closure", closure().toString());
        described.put("tolerance", tolerance());
        described.put("box", box.toString());
        described.put("lennardJonesCutoff", Double.isFinite(cutoff()) ? cutoff() : "none");
        described.put("asymptotics", asymptotics);
        described.put("functional", functional.name().toLowerCase(Locale.ROOT));
        Optional.ofNullable(correction).ifPresent(line -> described.put("universalCorrection", line.toString()));
        return described;
    }
}
