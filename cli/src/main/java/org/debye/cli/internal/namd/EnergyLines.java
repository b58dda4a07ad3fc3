package org.debye.cli.internal.namd;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debye.cli.internal.console.Console;
import org.debye.core.Energies;
import org.debye.core.Term;
import org.debye.core.internal.text.Numbers;

/** NAMD's ETITLE and ENERGY lines. */
final class EnergyLines {
    private static final int TITLE_INTERVAL = 10;

    private final Console console;
    private final boolean merged;
    private final List<String> names;
    private DoubleSummaryStatistics temperatures = new DoubleSummaryStatistics();
    private final Map<String, Object> last = new LinkedHashMap<>();
    private long printed;

    /** Unless they are {@code merged} with the dihedrals, cross-terms get a column of their own. */
    EnergyLines(Console console, boolean merged) {
        this.console = console;
        this.merged = merged;
        names = List.of(("BOND ANGLE DIHED IMPRP " + (merged ? "" : "CROSS ")
                        + "ELECT VDW BOUNDARY MISC KINETIC TOTAL TEMP POTENTIAL TOTAL3 TEMPAVG")
                .split(" "));
    }

    /** Every step counts in TEMPAVG. */
    void count(double temperature) {
        temperatures.accept(temperature);
    }

    void print(long step, Energies e, double kinetic, double temperature) {
        if (printed++ % TITLE_INTERVAL == 0) {
            line("ETITLE:      TS", names);
        }
        double total = e.total() + kinetic;
        double[] values = Stream.of(
                        DoubleStream.of(
                                e.get(Term.BOND),
                                e.get(Term.ANGLE) + e.get(Term.UREY_BRADLEY),
                                e.get(Term.DIHEDRAL) + (merged ? e.get(Term.CMAP) : 0),
                                e.get(Term.IMPROPER)),
                        DoubleStream.of(e.get(Term.CMAP)).filter(cross -> !merged),
                        DoubleStream.of(
                                e.sum(List.of(Term.COULOMB, Term.COULOMB_14, Term.GENERALIZED_BORN, Term.SURFACE)),
                                e.get(Term.VAN_DER_WAALS) + e.get(Term.VAN_DER_WAALS_14),
                                0,
                                e.get(Term.RESTRAINT),
                                kinetic),
                        DoubleStream.of(total, temperature, e.total(), total, temperatures.getAverage()))
                .flatMapToDouble(Function.identity())
                .toArray();
        temperatures = new DoubleSummaryStatistics();
        line(
                Numbers.format("ENERGY: %7d", step),
                Arrays.stream(values).mapToObj(value -> Numbers.fixed(value, 4)).toList());
        last.put("TS", step);
        IntStream.range(0, values.length).forEach(k -> last.put(names.get(k), values[k]));
    }

    private void line(String start, List<String> fields) {
        StringBuilder text = new StringBuilder(start);
        for (int k = 0; k < fields.size(); k++) {
            text.append(" "
                            .repeat((names.get(k).equals("ELECT")
                                                    || names.get(k).equals("TOTAL")
                                            ? 6
                                            : 1)
                                    + Math.max(0, 14 - fields.get(k).length())))
                    .append(fields.get(k));
        }
        console.out().println(text + System.lineSeparator());
    }

    Map<String, Object> last() {
        return last;
    }
}
