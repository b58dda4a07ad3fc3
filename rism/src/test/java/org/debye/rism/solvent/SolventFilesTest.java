package org.debye.rism.solvent;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolventFilesTest {
    private static final Path MODELS = Path.of(System.getProperty("debye.root"), "data", "solvents");
    private static final Susceptibility WATER = BuiltInSolvent.of(BuiltInSolvent.Kind.SPCE)
            .liquid(Closure.KH)
            .withGrid(512, 0.1)
            .solve(Listener.SILENT)
            .susceptibility();

    private static String text() throws IOException {
        StringWriter text = new StringWriter();
        WATER.write(text);
        return text.toString();
    }

    private static <T> T reading(String text, Function<Path, T> reader) throws IOException {
        Path file = Files.createTempFile("solvent", "");
        try {
            return reader.apply(Files.writeString(file, text));
        } finally {
            Files.delete(file);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cSPCE",
                "cTIP3P",
                "methanol",
                "Na+/SPCE",
                "K+/SPCE",
                "Cl-/SPCE",
                "Na+/TIP3P",
                "K+/TIP3P",
                "Cl-/TIP3P"
            })
    void shippedModelsAreTheBuiltInOnes(String name) {
        Function<Molecule, double[]> numbers = molecule -> DoubleStream.concat(
                        Arrays.stream(molecule.coordinates()),
                        molecule.sites().stream()
                                .flatMapToDouble(site ->
                                        DoubleStream.of(site.mass(), site.charge(), site.depth(), site.radius())))
                .toArray();
        assertArrayEquals(
                numbers.apply(BuiltInSolvent.molecule(name)),
                numbers.apply(Molecule.read(MODELS.resolve(name.replace('/', '_') + ".mdl"))),
                1e-6);
    }

    @Test
    void susceptibilityKeepsEveryBit() throws IOException {
        Susceptibility read = reading(text().replace("\n", "\r\n"), Susceptibility::read);
        assertEquals(WATER.bulk().compressibility(), read.bulk().compressibility());
        assertArrayEquals(WATER.response().values(), read.response().values());
        assertArrayEquals(WATER.responseChange().values(), read.responseChange().values());
    }

    @Property(seed = "5", tries = 60)
    void aCutSusceptibilityIsRefused(@ForAll long seed) throws IOException {
        String text = text();
        String cut = text.substring(0, new Random(seed).nextInt(text.length() - 30) >> (seed & 7));
        assertThrows(InputException.class, () -> reading(cut, Susceptibility::read));
    }

    @Property(seed = "6", tries = 100)
    void aCutModelIsRefused(@ForAll long seed) throws IOException {
        String text = Files.readString(MODELS.resolve("methanol.mdl"));
        String cut = text.substring(0, new Random(seed).nextInt(text.length() - 1));
        assertThrows(InputException.class, () -> reading(cut, Molecule::read));
    }

    @Test
    void aDamagedCacheIsMadeAgain(@TempDir Path cache) throws IOException {
        List<String> notes = new ArrayList<>();
        Listener listener = new Listener() {
            @Override
            public void note(String message) {
                notes.add(message);
            }
        };
        BuiltInSolvent solvent = BuiltInSolvent.of(BuiltInSolvent.Kind.SPCE);
        double[][] first =
                solvent.susceptibility(Closure.KH, cache, listener).response().values();
        notes.clear();
        assertArrayEquals(
                first,
                solvent.susceptibility(Closure.KH, cache, listener).response().values());
        assertEquals(List.of(), notes);

        Path file = cache.resolve("solvents-1/spce-298k-kh.xvv.gz");
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length / 2] ^= 1;
        Files.write(file, bytes);
        assertArrayEquals(
                first,
                solvent.susceptibility(Closure.KH, cache, listener).response().values());
        assertTrue(notes.get(0).contains("damaged"));
    }
}
