package org.debye.colvars;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.debye.colvars.internal.Course;
import org.debye.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConfigurationTest {
    private static final String DISTANCE = "distance {|group1 { atomNumbers 1 }|group2 { atomNumbers 2 }|}|";
    private static final String D = "colvar {|name d|" + DISTANCE + "}|";

    @TempDir
    Path folder;

    static Stream<List<String>> mistakes() {
        return Stream.of(
                List.of("colvar {|widht 2|" + DISTANCE + "}", "line 2.*widht.*did you mean width"),
                List.of("colvar {|distnace {|}|}", "line 2.*distnace.*did you mean distance"),
                List.of("colvar {|mapTotal {|}|}", "line 2.*mapTotal"),
                List.of("colvar {|" + DISTANCE, "line 1.*colvar.*never closed"),
                List.of(D + "}", "line 8.*closes no block"),
                List.of("colvar|{|}", "line 2.*line of its keyword"),
                List.of("a {".repeat(5000), "nest more than"),
                List.of(D.replace("Numbers 2", "Numbers 1671"), "line 5.*atom 1671"),
                List.of(D.replace("atomNumbers 2", ""), "line 5.*empty"),
                List.of(D.replace("atomNumbers 2", "atomNumbersRange 1-999999999"), "line 5.*atom 999999999"),
                List.of(D.replace("group2", "grop2"), "line 5.*grop2"),
                List.of(D + D, "line 8.*used twice"),
                List.of("colvar {|width 0,5|" + DISTANCE + "}", "line 2.*decimal points"),
                List.of("colvar {|customFunction 2 * y|" + DISTANCE + "}", "line 2.*y.*not defined"),
                List.of("colvar {|customFunction sine(1)|" + DISTANCE + "}", "line 2.*sine"),
                List.of("colvar {|customFunction (1 +|" + DISTANCE + "}", "line 2.*its end"),
                List.of("colvar {|customFunction " + "(".repeat(9000) + "|" + DISTANCE + "}", "line 2.*nests"),
                List.of(D + "harmonic {|colvars e|centers 1|}", "line 9.*no variable.*e"),
                List.of(D + "harmonic {|colvars d|centers 1 2|}", "line 10.*1 number, not 2"),
                List.of(D + "abf { colvars d }", "line 1.*lowerBoundary"),
                List.of(
                        D.replace("name d", "name d|lowerBoundary 0|upperBoundary 1e9") + "histogram { colvars d }",
                        "over 4000000 bins"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void mistakesNameTheLineAndTheWord(List<String> textAndMessage) {
        String message = assertThrows(InputException.class, () -> Fixtures.course(folder, textAndMessage.get(0)))
                .getMessage();
        assertTrue(
                Pattern.compile("test.colvars.*" + textAndMessage.get(1))
                        .matcher(message)
                        .find(),
                message);
    }

    @Test
    void selectionsAddUpInAFixedOrder() {
        Fixtures.write(folder, "groups.ndx", "[ some ]|9 8 3");
        Course course = Fixtures.course(
                folder,
                "\uFEFFindexFile groups.ndx\r|COLVAR {\t# a comment {|cartesian { atoms {|atomNameResidueRange N 1-1|atomNumbersRange 5-6|indexGroup some|atomNumbers { 3|12 }|} } }");
        assertArrayEquals(
                new int[] {2, 11, 8, 7, 4, 5, 0},
                course.config.variables.get(0).function.atomsUsed().toArray());
    }

    @Test
    void damagedTextIsReadOrRefusedCleanly() {
        String whole =
                "colvar {|name d|lowerBoundary 0|upperBoundary 9|runAve on|customFunction 2^x - min(x, u); u = 3|distance {|name x|group1 { atomNumbersRange 1-4 }|group2 { dummyAtom (1, 2, 3) }|}|}|metadynamics {|colvars d|hillWeight 1|hillWidth 2|}|harmonic {|colvars d|centers 1|}";
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 400; trial++) {
            int at = random.nextInt(whole.length() - 3);
            String text = whole.substring(0, at)
                    + "{}|(); -0e9.#".charAt(random.nextInt(13))
                    + whole.substring(at + random.nextInt(4));
            try {
                Fixtures.observe(Fixtures.course(folder, text), 0, Fixtures.pair(2));
            } catch (InputException e) {
                assertTrue(e.getMessage().contains("test.colvars"), e.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 200 && refused < 400);
    }
}
