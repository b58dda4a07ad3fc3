package org.debye.cli.internal.md;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debye.cli.internal.dialect.Values;
import org.debye.core.Topology;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.debye.md.FlatWell;

/** Reads &amp;rst groups, of which some values carry over from each to the next. */
final class RstGroups {
    private static final List<String> WELL = List.of("r1", "r2", "r3", "r4", "rk2", "rk3");

    /** One restraint as it was given. Its well goes from {@code first} to {@code last} over its range of steps. */
    record Entry(
            List<int[]> sites, boolean inverseSixth, FlatWell first, FlatWell last, long firstStep, long lastStep) {
        boolean actsAt(long step) {
            return step >= firstStep && step <= lastStep;
        }

        FlatWell wellAt(long step) {
            if (first.equals(last)) {
                return first;
            }
            double share = Math.max(0, Math.min(1, (double) (step - firstStep) / (double) (lastStep - firstStep)));
            DoubleBinaryOperator mix = (from, to) -> from == to ? from : (1 - share) * from + share * to;
            double low = mix.applyAsDouble(first.low(), last.low());
            double high = mix.applyAsDouble(first.high(), last.high());
            return new FlatWell(
                    Math.min(low, mix.applyAsDouble(first.lowest(), last.lowest())),
                    low,
                    high,
                    Math.max(high, mix.applyAsDouble(first.highest(), last.highest())),
                    mix.applyAsDouble(first.lowConstant(), last.lowConstant()),
                    mix.applyAsDouble(first.highConstant(), last.highConstant()));
        }
    }

    private final Topology topology;
    private final Map<String, Double> carried = new HashMap<>();

    private RstGroups(Topology topology) {
        this.topology = topology;
    }

    static List<Entry> read(List<Values> groups, Topology topology) {
        return groups.stream()
                .takeWhile(rst -> rst.integers("iat").length > 0)
                .map(new RstGroups(topology)::entry)
                .toList();
    }

    private Entry entry(Values rst) {
        Stream.concat(Stream.of("ir6"), WELL.stream().flatMap(name -> Stream.of(name, name + "a")))
                .filter(rst::has)
                .forEach(name -> carried.put(name, rst.real(name)));
        int[] iat = rst.integers("iat");
        if (iat.length < 2 || iat.length > 4) {
            throw rst.error("iat", "iat must have 2, 3 or 4 atoms, not " + iat.length);
        }
        List<int[]> sites = IntStream.range(0, iat.length)
                .mapToObj(k -> iat[k] > 0 ? new int[] {atom(rst, "iat", "atnam", k, iat[k])} : group(rst, k + 1))
                .toList();
        if (Arrays.stream(iat).min().orElse(0) > 0
                && sites.stream().map(site -> site[0]).distinct().count() < iat.length) {
            throw rst.error("iat", "iat names an atom twice");
        }
        long firstStep = (long) rst.real("nstep1");
        long lastStep = rst.real("nstep2") == 0 ? Long.MAX_VALUE : (long) rst.real("nstep2");
        boolean varies = rst.integer("ifvari") > 0;
        if (lastStep < firstStep || (varies && (lastStep == Long.MAX_VALUE || lastStep == firstStep))) {
            throw rst.error("nstep2", "nstep2 must come after nstep1");
        }
        double unit = iat.length == 2 ? 1 : Math.PI / 180;
        FlatWell well = well(rst, "", unit);
        return new Entry(
                sites,
                iat.length == 2 && carried.getOrDefault("ir6", 0.0) == 1,
                well,
                varies ? well(rst, "a", unit) : well,
                firstStep,
                lastStep);
    }

    private FlatWell well(Values rst, String suffix, double unit) {
        if (rst.has("r0") || rst.has("k0")) {
            if (!rst.has("r0") || !rst.has("k0")) {
                throw rst.error("r0", "r0 and k0 go together");
            }
            return FlatWell.harmonic(
                    unit * rst.real("r0" + suffix, rst.real("r0")), rst.real("k0" + suffix, rst.real("k0")));
        }
        double[] v = WELL.stream()
                .mapToDouble(name -> carried.getOrDefault(name + suffix, 0.0))
                .toArray();
        if (v[0] > v[1] || v[1] > v[2] || v[2] > v[3]) {
            throw rst.error(
                    "r1" + suffix,
                    "r1" + suffix + " to r4" + suffix + " must not descend, but are "
                            + Arrays.stream(v, 0, 4).mapToObj(Numbers::plain).collect(Collectors.joining(", "))
                            + "; one that is left out carries over from the restraint before");
        }
        return new FlatWell(unit * v[0], unit * v[1], unit * v[2], unit * v[3], v[4], v[5]);
    }

    private int[] group(Values rst, int site) {
        int[] numbers = rst.integers("igr" + site);
        if (numbers.length == 0) {
            throw rst.error("iat", "entry " + site + " of iat is negative, so igr" + site + " must list its atoms");
        }
        return IntStream.range(0, numbers.length)
                .map(k -> atom(rst, "igr" + site, "grnam" + site, k, numbers[k]))
                .toArray();
    }

    private int atom(Values rst, String variable, String names, int place, int number) {
        boolean byResidue = rst.integer("iresid") == 1;
        int count = byResidue ? topology.residues().size() : topology.atomCount();
        if (number < 1 || number > count) {
            throw rst.error(
                    variable,
                    variable + " has " + number + ", but " + topology.source() + " has "
                            + Words.count(count, byResidue ? "residue" : "atom"));
        }
        String name = place < rst.list(names).size() ? rst.list(names).get(place) : "";
        return !byResidue
                ? number - 1
                : IntStream.range(topology.residueStart(number - 1), topology.residueStart(number))
                        .filter(atom -> topology.atom(atom).name().equalsIgnoreCase(name))
                        .findFirst()
                        .orElseThrow(() -> rst.error(
                                names,
                                topology.residues().get(number - 1).name() + " " + number + " has no atom "
                                        + Words.quote(name) + "; with iresid=1, " + names
                                        + " needs a name for each entry of " + variable));
    }
}
