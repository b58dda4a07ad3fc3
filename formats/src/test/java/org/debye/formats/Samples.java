package org.debye.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;
import org.debye.core.Topology;

/** Files for the tests. */
final class Samples {
    static final Path DATA = Path.of(System.getProperty("debye.root"), "data");
    static final Path PRMTOP = DATA.resolve("alanine-dipeptide/ala.prmtop");
    static final Topology ALANINE = Topologies.read(PRMTOP);

    private Samples() {}

    /** Hands a file with this content to a reader. */
    static <T> T reading(byte[] content, Function<Path, T> reader) throws IOException {
        Path file = Files.createTempFile("sample", ".dat");
        try {
            return reader.apply(Files.write(file, content));
        } finally {
            Files.delete(file);
        }
    }

    static <T> T reading(String content, Function<Path, T> reader) throws IOException {
        return reading(content.getBytes(StandardCharsets.UTF_8), reader);
    }

    static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }

    static byte[] bytes(String resource) {
        try (InputStream in = Samples.class.getResourceAsStream(resource)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String text(String resource) {
        return new String(bytes(resource), StandardCharsets.UTF_8);
    }

    /** With a few characters changed, and sometimes cut short. */
    static String damaged(String text, long seed) {
        Random random = new Random(seed);
        StringBuilder changed = new StringBuilder(text);
        random.ints(3, 0, text.length())
                .forEach(at -> changed.setCharAt(at, "09-.X#[!; \n".charAt(random.nextInt(11))));
        return changed.substring(0, random.nextInt(4) == 0 ? random.nextInt(text.length()) : text.length());
    }
}
