package org.debye.colvars.internal.components;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.debye.colvars.internal.atoms.GroupReader;
import org.debye.colvars.internal.config.Block;
import org.debye.colvars.internal.config.Entry;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;

/** Makes components by their keywords. */
public final class Components {
    private static final Map<String, Function<Definition, Component>> KINDS =
            new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    static {
        KINDS.put("distance", Distance::new);
        KINDS.put("distanceVec", given -> new Separation(given, Space.Kind.VECTOR));
        KINDS.put("distanceDir", given -> new Separation(given, Space.Kind.DIRECTION));
        KINDS.put("distanceZ", given -> new AxialDistance(given, true));
        KINDS.put("distanceXY", given -> new AxialDistance(given, false));
        KINDS.put("distanceInv", InverseDistance::new);
        KINDS.put("distancePairs", PairDistances::new);
        KINDS.put("cartesian", Cartesian::new);
        KINDS.put(
                "angle",
                given -> new Angle(given.group("group1"), given.group("group2"), given.group("group3"), false));
        KINDS.put(
                "dipoleAngle",
                given -> new Angle(given.group("group1"), given.group("group2"), given.group("group3"), true));
        KINDS.put(
                "dihedral",
                given -> new Dihedral(
                        given,
                        Stream.of("group1", "group2", "group3", "group4")
                                .map(given::group)
                                .toList()));
        KINDS.put("polarTheta", given -> new PolarAngle(given, false));
        KINDS.put("polarPhi", given -> new PolarAngle(given, true));
        KINDS.put("dipoleMagnitude", DipoleMagnitude::new);
        KINDS.put("gyration", given -> new Spread(given, Spread.Measure.GYRATION));
        KINDS.put("inertia", given -> new Spread(given, Spread.Measure.INERTIA));
        KINDS.put("inertiaZ", given -> new Spread(given, Spread.Measure.ALONG_AXIS));
        KINDS.put("rmsd", Rmsd::new);
        KINDS.put("eigenvector", Eigenvector::new);
        KINDS.put("coordNum", Contacts::between);
        KINDS.put("selfCoordNum", Contacts::within);
        KINDS.put("hBond", Contacts::hydrogenBond);
        KINDS.put("orientation", Orientation::new);
        KINDS.put("orientationAngle", given -> new RotationAngle(given, false));
        KINDS.put("orientationProj", given -> new RotationAngle(given, true));
        KINDS.put("spinAngle", SpinAngle::new);
        KINDS.put("tilt", Tilt::new);
        KINDS.put("alpha", HelixContent::new);
        KINDS.put("dihedralPC", DihedralProjection::new);
        KINDS.put("gspath", given -> new GeometricPath(given, new StructureNodes(given), true));
        KINDS.put("gzpath", given -> new GeometricPath(given, new StructureNodes(given), false));
        KINDS.put("gspathCV", given -> new GeometricPath(given, new VariableNodes(given), true));
        KINDS.put("gzpathCV", given -> new GeometricPath(given, new VariableNodes(given), false));
        KINDS.put("aspathCV", given -> new ArithmeticPath(given, new VariableNodes(given), true));
        KINDS.put("azpathCV", given -> new ArithmeticPath(given, new VariableNodes(given), false));
        KINDS.put("linearCombination", given -> new Polynomial(nested(given)));
    }

    /** A component with the keywords that all have. */
    record Named(Entry entry, String name, Component component, double coefficient, int exponent) {}

    private Components() {}

    public static Set<String> keywords() {
        return Collections.unmodifiableSet(KINDS.keySet());
    }

    /** The function that a colvar block describes. */
    public static Component combined(Block block, GroupReader reader) {
        List<Entry> functions = block.all("customFunction");
        List<Named> parts = nested(new Definition(block, reader));
        return functions.isEmpty() ? new Polynomial(parts) : new CustomFunction(block, functions, parts);
    }

    static List<Named> nested(Definition outer) {
        List<Named> parts = new ArrayList<>();
        Map<String, Integer> counts = new HashMap<>();
        Set<String> names = new HashSet<>();
        for (Entry entry : outer.block().all(KINDS.keySet())) {
            Block block = entry.block();
            String kind = entry.keyword().toLowerCase(Locale.ROOT);
            String usualName = Numbers.format("%s%04d", kind, counts.merge(kind, 1, Integer::sum));
            String name = block.find("name").map(Entry::word).orElse(usualName);
            if (!names.add(name)) {
                throw entry.error("two components have the name " + Words.quote(name));
            }
            Component component = Objects.requireNonNull(KINDS.get(kind)).apply(new Definition(block, outer.reader()));
            component.takesImages = !block.isOn("forceNoPBC", false);
            // These only tune how Colvars computes.
            block.all(List.of("oneSiteTotalForce", "scalable", "pairListFrequency"));
            parts.add(new Named(
                    entry,
                    name,
                    component,
                    block.real("componentCoeff", 1),
                    block.find("componentExp")
                            .map(power -> (int) power.whole(-100, 100))
                            .orElse(1)));
        }
        if (parts.isEmpty()) {
            outer.block().refuseUnreadBlocks();
            throw outer.block().lacks("a component, such as distance", KINDS.keySet());
        }
        return parts;
    }
}
