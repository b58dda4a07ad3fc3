package org.debye.colvars;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.debye.colvars.internal.atoms.Vec;
import org.debye.colvars.internal.components.Component;
import org.debye.colvars.internal.components.Components;
import org.debye.colvars.internal.components.Space;
import org.debye.core.Cell;
import org.debye.core.Coordinates;
import org.debye.core.internal.periodic.Lattice;
import org.debye.md.internal.Superposition;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ComponentsTest {
    private static final String TWO = "group1 { atomNumbersRange 1-6 }|group2 { atomNumbers 40 33 47 }|";
    private static final String THREE = TWO + "group3 { atomNumbersRange 70-73 }|";
    private static final String ATOMS = "atoms { atomNumbers 90 5 24 40 61 130 }|";
    private static final String FITTED = ATOMS + "refPositionsFile 1.xyz|";
    private static final String AXIAL = "main { atomNumbers 1 2 }|ref { atomNumbers 40 }|";
    private static final String STRUCTURES =
            ATOMS + "refPositionsFile1 1.xyz|refPositionsFile2 2.xyz|refPositionsFile3 3.xyz|";
    private static final String NESTED = "pathFile path.txt|distance {|" + TWO + "}|dihedral {|" + THREE
            + "group4 { atomNumbers 99 }|componentCoeff 0.1|}|";
    private static final String FRAME =
            "cartesian { atoms {|atomNumbers 3 50|fittingGroup { atomNumbers 3 20 60 90 }|refPositionsFile 2.xyz|";

    static final List<String> ALL = List.of(
            "distance {|" + TWO + "}",
            "distanceVec {|" + TWO + "}",
            "distanceDir {|" + TWO + "}",
            "distanceZ {|" + AXIAL + "axis (1, 2, 3)|period 7|}",
            "distanceZ {|" + AXIAL + "ref2 { atomNumbers 77 }|}",
            "distanceXY {|" + AXIAL + "}",
            "distanceXY {|" + AXIAL + "ref2 { atomNumbers 77 }|}",
            "distanceInv {|" + TWO + "}",
            "distancePairs {|" + TWO + "}",
            "cartesian {|" + ATOMS + "useY off|}",
            "angle {|" + THREE + "}",
            "dipoleAngle {|" + THREE + "}",
            "dihedral {|" + THREE + "group4 { dummyAtom (1, 2, 3) }|}",
            "polarTheta {|" + ATOMS + "}",
            "polarPhi {|" + ATOMS + "}",
            "dipoleMagnitude {|" + ATOMS + "}",
            "gyration {|" + ATOMS + "}",
            "inertia {|" + ATOMS + "}",
            "inertiaZ {|" + ATOMS + "axis (1, 1, 0)|}",
            "rmsd {|" + FITTED + "}",
            "eigenvector {|" + FITTED + "vectorFile 3.xyz|differenceVector on|}",
            "coordNum {|" + TWO + "cutoff3 (6, 8, 9)|}",
            "coordNum {|" + TWO + "cutoff 9|group2CenterOnly|tolerance 0.01|}",
            "selfCoordNum { group1 { atomNumbersRange 1-9 } }",
            "hBond {|acceptor 1|donor 20|}",
            "orientation {|" + FITTED + "closestToQuaternion (-1, 0, 0, 0)|}",
            "orientationAngle {|" + FITTED + "}",
            "orientationProj {|" + FITTED + "}",
            "spinAngle {|" + FITTED + "}",
            "tilt {|" + FITTED + "}",
            "alpha { residueRange 88-93 }",
            "dihedralPC {|residueRange 88-89|vector 1 -2 0.5 3|}",
            "gspath {|" + STRUCTURES + "}",
            "gzpath {|" + STRUCTURES + "fittingAtoms { atomNumbers 7 30 80 200 }|}",
            "gzpath {|" + STRUCTURES + "useZsquare on|useThirdClosestFrame on|}",
            "gspathCV {|" + NESTED + "useSecondClosestFrame off|}",
            "gzpathCV {|" + NESTED + "}",
            "aspathCV {|" + NESTED + "weights 1 0.5|}",
            "azpathCV {|" + NESTED + "lambda 0.01|}",
            "linearCombination {|gyration {|" + ATOMS + "componentExp 3|}|distance {|" + TWO + "componentCoeff -2|}|}",
            FRAME + "centerToReference|rotateToReference|} }",
            FRAME + "centerToOrigin|} }",
            FRAME + "rotateToReference|} }",
            "customFunction a * v2 + u; u = v1 / a|customFunction v3^2|distanceVec {|name v|" + TWO
                    + "}|angle {|name a|" + THREE + "}");

    @TempDir
    Path folder;

    @BeforeEach
    void writeReferences() {
        IntStream.rangeClosed(1, 3).forEach(k -> Fixtures.writeXyz(folder, k + ".xyz", Fixtures.shaken(k, 0.7 * k)));
        Fixtures.write(folder, "path.txt", "-15 3|-5 7|4 12|14 15");
    }

    private Component component(String text) {
        return Fixtures.course(folder, "colvar {|" + text + "|}")
                .config
                .variables
                .get(0)
                .function;
    }

    private static double[] value(Component component, Coordinates positions) {
        component.measure(positions.array(), null);
        return component.value.clone();
    }

    private double scalar(String text, Coordinates positions) {
        return value(component(text), positions)[0];
    }

    static List<String> all() {
        return ALL;
    }

    @Test
    void everyKindIsInTheList() {
        Components.keywords()
                .forEach(kind -> assertTrue(ALL.stream().anyMatch(text -> text.startsWith(kind + " ")), kind));
    }

    @ParameterizedTest
    @MethodSource("all")
    void gradientMatchesFiniteDifferences(String text) {
        assertGradient(component(text), Fixtures.shaken(9, 0.3));
    }

    private static void assertGradient(Component component, Coordinates positions) {
        double[] xyz = positions.array();
        double[] weights = new Random(1).doubles(component.value.length, 0.5, 1).toArray();
        double[] gradient = new double[xyz.length];
        value(component, positions);
        System.arraycopy(weights, 0, component.slopes, 0, weights.length);
        component.push(gradient);
        double size = Math.sqrt(Space.dot(gradient, gradient));
        assertTrue(size > 1e-6);
        component
                .atomsUsed()
                .distinct()
                .flatMap(atom -> IntStream.range(3 * atom, 3 * atom + 3))
                .forEach(k -> {
                    xyz[k] += 1e-5;
                    double ahead = Space.dot(weights, value(component, positions));
                    xyz[k] -= 2e-5;
                    double behind = Space.dot(weights, value(component, positions));
                    xyz[k] += 1e-5;
                    assertEquals((ahead - behind) / 2e-5, gradient[k], 1e-6 * size);
                });
    }

    @Test
    void rotationsOfAKnownTurn() {
        Coordinates turned = Fixtures.shaken(1, 0.7);
        double angle = Math.toRadians(50);
        for (int k = 0; k < turned.atomCount(); k++) {
            Vec at = Vec.at(turned.array(), k);
            new Vec(
                            at.x() * Math.cos(angle) - at.y() * Math.sin(angle) + 4,
                            at.x() * Math.sin(angle) + at.y() * Math.cos(angle),
                            at.z())
                    .storeIn(turned.array(), k);
        }
        assertArrayEquals(
                new double[] {Math.cos(angle / 2), 0, 0, Math.sin(angle / 2)},
                value(component("orientation {|" + FITTED + "}"), turned),
                1e-9);
        assertEquals(50, scalar("spinAngle {|" + FITTED + "}", turned), 1e-7);
        assertEquals(50, scalar("orientationAngle {|" + FITTED + "}", turned), 1e-7);
        assertEquals(Math.cos(angle), scalar("tilt {|" + FITTED + "axis (1, 0, 0)|}", turned), 1e-9);
        assertEquals(0, scalar("rmsd {|" + FITTED + "}", turned), 1e-7);
    }

    @Test
    void pathsAndProjectionsPassThroughTheirNodes() {
        Coordinates last = Fixtures.shaken(3, 0.7 * 3);
        assertEquals(1, scalar("gspath {|" + STRUCTURES + "}", last), 1e-7);
        assertEquals(0, scalar("gzpath {|" + STRUCTURES + "}", last), 1e-6);
        assertEquals(1, scalar("eigenvector {|" + FITTED + "vectorFile 3.xyz|differenceVector on|}", last), 1e-9);
    }

    @Test
    void rmsdMatchesTheSingularValueFit() {
        int[] atoms = {89, 4, 23, 39, 60, 129};
        assertEquals(
                Superposition.rmsd(
                        Fixtures.shaken(5, 1).select(atoms),
                        Fixtures.shaken(1, 0.7).select(atoms)),
                scalar("rmsd {|" + FITTED + "}", Fixtures.shaken(5, 1)),
                1e-9);
    }

    @Test
    void aSkewedCellGivesTheShortestImage() {
        Component distance = component("distance { group1 { atomNumbers 1 } group2 { atomNumbers 2 } }");
        distance.measure(Fixtures.pair(4.9, 4, 0).array(), new Lattice(new Cell(10, 10, 10, 90, 90, 60)));
        assertEquals(Math.hypot(0.1, 10 * Math.sin(Math.PI / 3) - 4), distance.value[0], 1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "-x^2 @ -4",
                "2^-1*x @ 1",
                "x^3^2 @ 512",
                "8/x/2-1-x @ -1",
                "a*b; a = b + 1; b = x @ 6",
                "select(step(-x), log(-x), x) + delta(x) + floor(x/3) + ceil(x/3) @ 3",
                "atan2(x, 2) @ 0.7853981634",
                "min(x, 3) * max(x, 1.5e0) + abs(-x) @ 6",
                "sqrt(exp(log(x*x))) @ 2",
                "erf(x/4) - erfc(x/4) @ 0.0409997556",
                "sin(x) + cos(x) + tan(x) @ -1.6918892730",
                "sec(x) + csc(x) + cot(x) @ -1.7609053458",
                "asin(x/4) - acos(x/4) + atan(x) @ 0.5835499422",
                "sinh(x) + cosh(x) + tanh(x) + x^x @ 12.3530836790"
            })
    void expressions(String expression, double atTwo) {
        Component function = component("customFunction " + expression
                + "|distance {|name x|group1 { atomNumbers 1 }|group2 { atomNumbers 2 }|}");
        assertEquals(atTwo, value(function, Fixtures.pair(2))[0], 1e-9);
        assertGradient(function, Fixtures.pair(1, 1.2, 0.7));
    }
}
