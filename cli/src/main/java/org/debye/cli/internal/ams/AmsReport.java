package org.debye.cli.internal.ams;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.debye.cli.internal.console.Console;
import org.debye.cli.internal.console.Json;
import org.debye.colvars.ams.SplittingResult;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;

/** The result of debye ams in words and as JSON. */
final class AmsReport {
    private final SplittingResult result;
    private final double lookTime;
    private final Console console;

    /** Warns of what makes it doubtful. The time is in ps. */
    AmsReport(SplittingResult result, double lookTime, Console console) {
        this.result = result;
        this.lookTime = lookTime;
        this.console = console;
        DoubleSummaryStatistics all =
                result.probabilities().stream().mapToDouble(Double::doubleValue).summaryStatistics();
        if (all.getMax() == 0) {
            console.warning(
                    "no repeat reached B, since all replicas came to tie; use a shorter --look, more replicas or a variable that follows the transition better");
        } else if (all.getCount() == 1) {
            console.warning("one repeat gives no interval");
        } else if (all.getCount() > 3 && all.getMax() > all.getSum() / 2) {
            console.warning(
                    "one repeat gives over half of p, so p is probably too low and its interval too narrow; use more replicas or a variable that follows the transition better");
        }
    }

    String text(String variable, double[] levels, int replicas) {
        SplittingResult.Estimate p = result.probability();
        SplittingResult.Estimate tau = result.transitionTime();
        return "Adaptive multilevel splitting, "
                + Words.count(result.probabilities().size(), "repeat") + " of " + replicas + " replicas\nA is "
                + variable + " ≤ " + Numbers.plain(levels[0]) + ", the entrance " + Numbers.plain(levels[1])
                + ", and B " + variable + " ≥ " + Numbers.plain(levels[2]) + "\n\n"
                + Numbers.format("  p = %.3e   95 %% interval %.3e to %.3e\n", p.mean(), p.low(), p.high())
                + "  τ = " + time(tau.mean()) + "   95 % interval " + time(tau.low()) + " to " + time(tau.high()) + "\n"
                + "  T1 = " + time(result.timeOut()) + ", T2 = " + time(result.timeBack()) + ", T3 = "
                + time(result.timeAcross()) + "\n\n"
                + result.branchings() + " branchings and " + time((double) result.cost()) + " of dynamics"
                + (Double.isFinite(plainCost())
                        ? "; counting transitions would take about " + time(plainCost()) + " to be as precise"
                        : "")
                + "\n";
    }

    /** In looks. The count of rare transitions has a variance equal to its mean. */
    private double plainCost() {
        List<Double> each = result.probabilities();
        double mean = result.probability().mean();
        return result.transitionTime().mean()
                * mean
                * mean
                * each.size()
                * (each.size() - 1)
                / each.stream().mapToDouble(p -> (p - mean) * (p - mean)).sum();
    }

    private String time(double looks) {
        if (!Double.isFinite(looks)) {
            return Double.isNaN(looks) ? "unknown" : "infinity";
        }
        double picoseconds = looks * lookTime;
        int unit = (int) Math.max(0, Math.min(4, Math.floor(Math.log10(picoseconds) / 3)));
        return Numbers.format("%.4g ", picoseconds / Math.pow(1000, unit))
                + List.of("ps", "ns", "µs", "ms", "s").get(unit);
    }

    Map<String, Object> document(Map<String, Object> settings) {
        Map<String, Object> document = Json.document("ams");
        document.putAll(Json.object(
                "units",
                "ps",
                "settings",
                settings,
                "probability",
                estimate(result.probability(), 1),
                "transitionTime",
                estimate(result.transitionTime(), lookTime),
                "repeats",
                result.probabilities(),
                "branchings",
                result.branchings(),
                "warnings",
                console.warnings()));
        document.putAll(finite(
                lookTime,
                List.of("timeOut", "timeBack", "timeAcross", "simulatedTime", "plainTime"),
                result.timeOut(),
                result.timeBack(),
                result.timeAcross(),
                (double) result.cost(),
                plainCost()));
        return document;
    }

    private static Map<String, Object> estimate(SplittingResult.Estimate estimate, double unit) {
        return finite(unit, List.of("mean", "low", "high"), estimate.mean(), estimate.low(), estimate.high());
    }

    /** JSON has no infinity, so such keys are left out. */
    private static Map<String, Object> finite(double unit, List<String> keys, double... values) {
        Map<String, Object> named = new LinkedHashMap<>();
        IntStream.range(0, values.length)
                .filter(k -> Double.isFinite(values[k]))
                .forEach(k -> named.put(keys.get(k), unit * values[k]));
        return named;
    }
}
