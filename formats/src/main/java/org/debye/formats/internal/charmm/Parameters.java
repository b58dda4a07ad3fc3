package org.debye.formats.internal.charmm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debye.core.Element;
import org.debye.core.internal.terms.CmapGrid;
import org.debye.formats.internal.system.Terms;
import org.jspecify.annotations.Nullable;

/** The entries of CHARMM parameter files by their types, in kcal/mol, Å and degrees. Later ones have replaced earlier ones. */
final class Parameters {
    /** A well's depth, the distance of its 12-6 minimum, and the exponent of its repulsion. */
    record Well(double depth, double distance, double exponent) {
        Well with(Well other, boolean geometric) {
            return new Well(
                    Math.sqrt(depth * other.depth),
                    geometric ? Math.sqrt(distance * other.distance) : (distance + other.distance) / 2,
                    (exponent + other.exponent) / 2);
        }

        /** A and B of the 12-6 form, and the exponent. */
        double[] coefficients() {
            double sixth = Math.pow(distance, 6);
            return new double[] {depth * sixth * sixth, 2 * depth * sixth, depth * sixth == 0 ? 12 : exponent};
        }
    }

    /** Any of the four types that is 0 here may be X, in order of preference. */
    private static final List<String> IMPROPER_PATTERNS = List.of("1111", "1001", "0111", "0110", "0011");

    final Map<String, String> typesByNumber = new HashMap<>();
    final Map<String, Element> elements = new HashMap<>();
    final Map<String, double[]> bonds = new HashMap<>();
    final Map<String, double[]> angles = new HashMap<>();

    /** K, n and δ by n. */
    final Map<String, Map<Double, double[]>> dihedrals = new HashMap<>();

    final Map<String, double[]> impropers = new HashMap<>();
    final Map<String, CmapGrid> maps = new HashMap<>();

    /** The ordinary well and that of 1-4 pairs, by one type or by two. */
    final Map<String, List<Well>> wells = new HashMap<>();

    double coulombScale14 = 1;

    /** CHARMM's nbxmod. */
    int exclusionMode = 5;

    @Nullable
    Map<Double, double[]> dihedral(List<String> types) {
        return dihedrals.getOrDefault(Terms.key(types), dihedrals.get(masked(types, "0110")));
    }

    double @Nullable [] improper(List<String> types) {
        return IMPROPER_PATTERNS.stream()
                .flatMap(pattern ->
                        Stream.of(pattern, new StringBuilder(pattern).reverse().toString()))
                .map(pattern -> masked(types, pattern))
                .flatMap(key -> Optional.ofNullable(impropers.get(key)).stream())
                .findFirst()
                .orElse(null);
    }

    private static String masked(List<String> types, String pattern) {
        return Terms.key(IntStream.range(0, 4)
                .mapToObj(k -> pattern.charAt(k) == '0' ? "X" : types.get(k))
                .toList());
    }

    /** Both types must have wells. */
    Well between(String type, String other, boolean oneFour, boolean geometric) {
        List<Well> fixed = wells.get(Terms.key(List.of(type, other)));
        int which = oneFour ? 1 : 0;
        return fixed != null
                ? fixed.get(which)
                : Objects.requireNonNull(wells.get(type))
                        .get(which)
                        .with(Objects.requireNonNull(wells.get(other)).get(which), geometric);
    }
}
