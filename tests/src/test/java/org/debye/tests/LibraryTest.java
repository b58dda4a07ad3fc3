package org.debye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles and runs the Java samples of docs/library.md, each of which ends with a comment that holds what it prints. */
class LibraryTest {
    private static final Path ROOT = Path.of(System.getProperty("debye.root"));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"Score,true", "Solve,true", "Move,false", "Watch,false"})
    void samplePrintsWhatTheManualSays(String name, boolean vectors) throws Exception {
        String sample = Pattern.compile("(?s)```java\n(.*?)```")
                .matcher(Files.readString(ROOT.resolve("docs/library.md")))
                .results()
                .map(block -> block.group(1))
                .filter(code -> code.contains("class " + name + " "))
                .findFirst()
                .orElseThrow();
        Process run = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--add-modules=" + (vectors ? "jdk.incubator.vector" : "java.base"),
                        "-XX:+UseSerialGC",
                        "@cli/src/main/package/lib/kernels.options",
                        "-cp",
                        ROOT.resolve("cli/target/debye.jar").toString(),
                        Files.writeString(folder.resolve(name + ".java"), sample)
                                .toString())
                .directory(ROOT.toFile())
                .redirectError(folder.resolve("err").toFile())
                .start();
        String printed = new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        assertEquals(0, run.waitFor(), Files.readString(folder.resolve("err")));
        assertTrue(sample.contains("// Prints " + printed + "\n"), printed);
    }

    @Test
    void manualHasNoOtherSamples() throws IOException {
        long samples = 0;
        try (DirectoryStream<Path> pages = Files.newDirectoryStream(ROOT.resolve("docs"), "*.md")) {
            for (Path page : pages) {
                samples +=
                        Files.readString(page).lines().filter("```java"::equals).count();
            }
        }
        assertEquals(4, samples);
    }
}
