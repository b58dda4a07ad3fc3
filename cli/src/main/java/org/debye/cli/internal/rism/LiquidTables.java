package org.debye.cli.internal.rism;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Scientific;
import org.debye.rism.solvent.LiquidSolution;
import org.debye.rism.solvent.Susceptibility;

/** The tables of debye rism1d. */
final class LiquidTables {
    /** The letter of outlist that asks for it, and the ending of its name. */
    enum Table {
        G('G', "gvv", "pair distribution g(r)"),
        G_CHANGE('G', "gvv_dT", "T dg/dT"),
        C('C', "cvv", "direct correlation c(r)"),
        C_CHANGE('C', "cvv_dT", "T dc/dT"),
        H('H', "hvv", "total correlation h(k) [A^3]"),
        H_CHANGE('H', "hvv_dT", "T dh(k)/dT [A^3]"),
        U('U', "uvv", "potential u(r) [kT]"),
        B('B', "bvv", "bridge function"),
        S('S', "svv", "structure factor without the self term"),
        N('N', "nvv", "running number of the second site around the first"),
        E('E', "exnvv", "running excess number of the second site around the first"),
        NUMBERS('E', "n00", "excess number of the column's molecules around the row's site"),
        CHARGES('Q', "q00", "excess charge [e] of the column's site around the row's site");

        final String ending;
        private final char letter;
        private final String title;

        Table(char letter, String ending, String title) {
            this.letter = letter;
            this.ending = ending;
            this.title = title;
        }

        boolean isWanted(LiquidInput input) {
            return input.wants(letter) && (input.hasDerivatives() || !ending.endsWith("_dT"));
        }
    }

    private final LiquidInput input;
    private final LiquidSolution solution;
    private final Susceptibility solvent;
    private final List<Susceptibility.Component> sites;

    LiquidTables(LiquidInput input, LiquidSolution solution, Susceptibility solvent) {
        this.input = input;
        this.solution = solution;
        this.solvent = solvent;
        sites = solvent.components();
    }

    /** The triangle in the order 1:1, 2:1, 2:2, or else every ordered pair. */
    List<int[]> pairs(boolean ordered) {
        return IntStream.range(0, sites.size())
                .boxed()
                .flatMap(a -> IntStream.range(0, ordered ? sites.size() : a + 1).mapToObj(b -> new int[] {a, b}))
                .toList();
    }

    String label(int[] pair) {
        return name(pair[0]) + ":" + name(pair[1]);
    }

    private String name(int site) {
        return sites.get(site).site().name();
    }

    /** Such as S1A2. */
    private String place(int site) {
        int species = sites.get(site).species();
        return "S" + (species + 1) + "A"
                + sites.stream()
                        .limit(site + 1L)
                        .filter(other -> other.species() == species)
                        .count();
    }

    void write(Writer out, Table table) throws IOException {
        if (table == Table.NUMBERS || table == Table.CHARGES) {
            matrix(out, table);
            return;
        }
        boolean waves = table == Table.H || table == Table.H_CHANGE || table == Table.S;
        List<int[]> pairs = pairs(table == Table.N || table == Table.E);
        double[][] columns =
                pairs.stream().map(pair -> column(table, pair[0], pair[1])).toArray(double[][]::new);
        double step = waves ? solution.waveSpacing() : solution.spacing();
        double end = input.real(waves ? "kout" : "rout");
        long rows = end == 0
                ? columns[0].length
                : (long) Math.min(columns[0].length, waves ? Math.floor(end / step) : Math.rint(end / step) + 1);
        out.write("#1D-RISM " + table.title + "\n#S is the species and A its site\n");
        out.write(heading(
                waves ? "k [1/A]" : "r [A]", pairs.stream().map(pair -> place(pair[0]) + ":" + place(pair[1]))));
        out.write(heading("", pairs.stream().map(this::label)));
        StringBuilder line = new StringBuilder();
        for (int row = 0; row < rows; row++) {
            line.setLength(0);
            Scientific.append(line, row * step, 17, 8, 3);
            for (double[] column : columns) {
                Scientific.append(line, column[row], 17, 8, 3);
            }
            out.append(line).append('\n');
        }
    }

    private static String heading(String first, Stream<String> names) {
        return Numbers.format("#%16s", first)
                + names.map(name -> Numbers.format(" %16s", name)).collect(Collectors.joining()) + "\n";
    }

    double[] column(Table table, int a, int b) {
        double[] values = solution.correlation(
                switch (table) {
                    case G, N, E -> LiquidSolution.Correlation.DISTRIBUTION;
                    case G_CHANGE -> LiquidSolution.Correlation.DISTRIBUTION_DERIVATIVE;
                    case C -> LiquidSolution.Correlation.DIRECT;
                    case C_CHANGE -> LiquidSolution.Correlation.DIRECT_DERIVATIVE;
                    case H, S, NUMBERS, CHARGES -> LiquidSolution.Correlation.TOTAL_WAVES;
                    case H_CHANGE -> LiquidSolution.Correlation.TOTAL_WAVES_DERIVATIVE;
                    case U -> LiquidSolution.Correlation.POTENTIAL;
                    case B -> LiquidSolution.Correlation.BRIDGE;
                },
                a,
                b);
        double scale = switch (table) {
            case S -> molecules(a) * molecules(b) / solvent.bulk().density();
            case NUMBERS -> molecules(b);
            case CHARGES -> sites.get(b).density() * sites.get(b).site().charge();
            default -> 1;
        };
        Arrays.setAll(values, i -> scale * values[i]);
        return table == Table.N || table == Table.E
                ? running(values, table == Table.E ? 1 : 0, sites.get(b).density())
                : values;
    }

    private double molecules(int site) {
        return sites.get(site).density() / sites.get(site).site().multiplicity();
    }

    /** By the trapezoid rule. */
    private double[] running(double[] g, double less, double density) {
        double[] sums = new double[g.length];
        double weight = 2 * Math.PI * density * Math.pow(solution.spacing(), 3);
        for (int i = 1; i < g.length; i++) {
            sums[i] = sums[i - 1] + weight * ((i - 1.0) * (i - 1) * (g[i - 1] - less) + (double) i * i * (g[i] - less));
        }
        return sums;
    }

    private double[] atZero(Table table, int a) {
        return IntStream.range(0, sites.size())
                .mapToDouble(b -> column(table, a, b)[0])
                .toArray();
    }

    private void matrix(Writer out, Table table) throws IOException {
        boolean summed = table == Table.CHARGES;
        out.write("#1D-RISM " + table.title + "\n "
                + heading(
                                "",
                                Stream.concat(
                                        IntStream.range(0, sites.size()).mapToObj(this::name),
                                        summed ? Stream.of("Total") : Stream.empty()))
                        .substring(1));
        for (int a = 0; a < sites.size(); a++) {
            double[] row = atZero(table, a);
            out.write(Numbers.format("%-17s", name(a)) + RismRows.columns(row)
                    + (summed ? Scientific.column(Arrays.stream(row).sum()) : "") + "\n");
        }
    }

    /** The liquid is neutral, and its ions screen each molecule's charge. */
    void selfTest(Writer out) throws IOException {
        out.write("#Sums that should be 0\n");
        out.write(Numbers.format("%-34s", "Net_charge_[e/A^3]")
                + Scientific.column(sites.stream()
                        .mapToDouble(one -> one.density() * one.site().charge())
                        .sum()) + "\n");
        for (int a = 0; a < sites.size(); a++) {
            out.write(Numbers.format("%-34s", "Unscreened_charge_[e]_" + name(a))
                    + Scientific.column(Arrays.stream(atZero(Table.CHARGES, a)).sum()
                            + sites.get(a).moleculeCharge()) + "\n");
        }
    }
}
