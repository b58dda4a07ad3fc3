package org.debye.cli.internal.rism;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debye.cli.internal.dialect.Values;
import org.debye.core.Grid;
import org.debye.core.Listener;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.debye.rism.Box;
import org.debye.rism.Rism;
import org.debye.rism.RismSolution;
import org.debye.rism.UniversalCorrection;
import org.debye.rism.solvent.Closure;
import org.debye.rism.solvent.Susceptibility;

/** Turns the &amp;rism group, or the same options of debye rism3d, into a model. */
public final class RismKeywords {
    private static final Map<String, String> OLD_CLOSURES = Map.of("0", "hnc", "1", "kh", "2", "pse");

    /** Å: about one shell of water. */
    private static final double LEAST_CLEARANCE = 4;

    private final Values rism;

    public RismKeywords(Values rism) {
        this.rism = rism;
    }

    public List<Closure> closures() {
        return rism.checked(
                "closure",
                () -> rism.words("closure").stream()
                        .map(name -> Closure.parse(OLD_CLOSURES.getOrDefault(name, name), rism.integer("closureOrder")))
                        .toList());
    }

    private List<Double> tolerances(int closures) {
        double[] given = rism.reals("tolerance");
        if (given.length > 2 && given.length != closures) {
            throw rism.error(
                    "tolerance",
                    "tolerance has " + given.length + " values for " + Words.count(closures, "closure")
                            + "; give one, two, or one for each");
        }
        return IntStream.range(0, closures)
                .mapToObj(link -> link == closures - 1
                        ? given[given.length - 1]
                        : given.length == 1 ? 1 : given[given.length == 2 ? 0 : link])
                .toList();
    }

    private Box box(Listener listener) {
        String counts = rism.has("ng3") ? "ng3" : "ng";
        Box box;
        if (rism.real("buffer") >= 0) {
            box = rism.checked("grdspc", () -> Box.around(rism.real("buffer"), rism.reals("grdspc")));
            if (Stream.of(counts, "solvbox")
                    .anyMatch(name -> Arrays.stream(rism.reals(name)).anyMatch(value -> value > 0))) {
                listener.warning(counts + " and solvbox have no effect unless buffer is below 0");
            }
        } else if (!rism.has(counts) || !rism.has("solvbox")) {
            throw rism.error("buffer", "a buffer below 0 asks for a fixed box, so give both ng and solvbox");
        } else {
            box = rism.checked(counts, () -> Box.fixed(rism.integers(counts), rism.reals("solvbox")));
        }
        return centred(box);
    }

    /** The box with another spacing. */
    public Box box(double spacing) {
        if (rism.real("buffer") < 0) {
            throw rism.error("buffer", "the fixed box has its own spacing, so leave out --spacing");
        }
        return centred(Box.around(rism.real("buffer"), spacing));
    }

    private Box centred(Box box) {
        return box.withCentre(Box.Centre.values()[Math.abs(rism.integer("centering"))], rism.integer("centering") < 0);
    }

    /** With the variables of rism.txt. */
    public Rism model(Susceptibility solvent, List<Closure> closures, Listener listener) {
        if (!rism.hints().isEmpty()) {
            listener.note(
                    "not needed, since they tune methods that Debye does not use: " + String.join(", ", rism.hints()));
        }
        Rism closed =
                rism.checked("closure", () -> Rism.in(solvent).withClosures(closures, tolerances(closures.size())));
        Rism model = rism.checked(
                        "mdiis_nvec",
                        () -> closed.withIteration(
                                rism.real("mdiis_del"),
                                rism.integer("mdiis_nvec"),
                                rism.real("mdiis_restart"),
                                rism.integer("maxstep")))
                .withBox(box(listener))
                .withAsymptotics(rism.isOn("asympCorr"))
                .withPolarSplit(rism.isOn("polarDecomp"))
                .withObserver(solution -> warn(solution, closed.closure(), listener));
        return rism.real("solvcut", 0) > 0 ? model.withCutoff(rism.real("solvcut")) : model;
    }

    /** Frames are solved on several threads. */
    private static synchronized void warn(RismSolution solution, Closure closure, Listener listener) {
        if (!solution.remedies().isEmpty()) {
            listener.note("3D-RISM needed " + String.join(", then ", solution.remedies()) + "; the result is that of "
                    + closure);
        }
        if (solution.clearance() < LEAST_CLEARANCE) {
            listener.warning("the solute comes within " + Numbers.plain(LEAST_CLEARANCE)
                    + " Å of the box's edge, so it disturbs the solvent of its own images; make the box larger");
        }
    }

    /** Adds the variables of rism-run.txt. */
    public Rism forRun(Rism shared, Listener listener) {
        Rism model = rism.checked("entropicDecomp", () -> shared.withEntropy(rism.isOn("entropicDecomp")))
                .withHistory(rism.integer("npropagate"))
                .withZeroNetForce(rism.isOn("zerofrc"));
        double[] line = rism.reals("uccoeff");
        if (line.length != 0 && line.length != 2 && line.length != 4) {
            throw rism.error("uccoeff", "uccoeff takes 2 or 4 numbers, not " + line.length);
        }
        if (line.length == 2 && rism.isOn("entropicDecomp")) {
            listener.warning(
                    "uccoeff has no temperature derivatives, so they count as 0 in the corrected energy and entropy");
        }
        line = Arrays.copyOf(line, 4);
        model = rism.has("uccoeff")
                ? model.withUniversalCorrection(new UniversalCorrection(line[0], line[1], line[2], line[3]))
                : model;
        int verbose = rism.integer("verbose");
        int every = rism.integer("progress");
        return model.withProgress((residual, iteration) -> {
                    if (verbose == 2 && every > 0 && iteration % every == 0) {
                        listener.note(Numbers.format("iteration %d: residual %.3e", iteration, residual));
                    }
                })
                .withObserver(solution -> {
                    if (verbose > 0) {
                        Grid grid = solution.grid();
                        listener.note(Words.count(solution.iterations(), "iteration") + " on " + grid.count(0) + " × "
                                + grid.count(1) + " × " + grid.count(2) + " points");
                    }
                });
    }
}
