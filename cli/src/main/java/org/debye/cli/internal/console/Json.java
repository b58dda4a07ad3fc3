package org.debye.cli.internal.console;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.debye.core.Energies;
import org.debye.core.Term;
import org.debye.formats.internal.io.ByteSource;
import org.debye.formats.internal.io.Lines;

/** Writes the --json files. A value is a number, boolean, string, map, bytes (as Base64), or an iterable, which is streamed. */
public final class Json {
    private Json() {}

    /** The keys that every file starts with. */
    public static Map<String, Object> document(String format) {
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("format", "debye-" + format);
        document.put("formatVersion", 1);
        document.put("version", Version.NUMBER);
        return document;
    }

    /** Keys and values in turn, which keep their order. */
    public static Map<String, Object> object(Object... entries) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int k = 0; k < entries.length; k += 2) {
            object.put((String) entries[k], entries[k + 1]);
        }
        return object;
    }

    public static Map<String, Object> terms(Energies energies, List<Term> terms) {
        Map<String, Object> named = new LinkedHashMap<>();
        terms.forEach(term -> named.put(term.label(), energies.get(term)));
        named.put("TOTAL", energies.sum(terms));
        return named;
    }

    /** A saved file, perhaps gzipped. An editor may have added a byte-order mark, or saved it as UTF-16. */
    public static Reader reader(Path path) throws IOException {
        InputStream bytes = new ByteSource(path).stream();
        byte[] head = bytes.readNBytes(4);
        Reader text = new BufferedReader(new InputStreamReader(
                new SequenceInputStream(new ByteArrayInputStream(head), bytes),
                Objects.requireNonNullElse(Lines.utf16(head, head.length), StandardCharsets.UTF_8)));
        text.mark(1);
        if (text.read() != 0xFEFF) {
            text.reset();
        }
        return text;
    }

    static void writeCompact(Writer out, Object document) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            value(json, document);
        }
    }

    public static void write(Writer out, Object document) throws IOException {
        try (JsonGenerator json = new JsonFactory()
                .createGenerator(out)
                .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                .useDefaultPrettyPrinter()) {
            value(json, document);
        }
        out.write("\n");
    }

    private static void value(JsonGenerator json, Object value) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(String.valueOf(entry.getKey()));
                value(json, Objects.requireNonNull(entry.getValue()));
            }
            json.writeEndObject();
        } else if (value instanceof Iterable<?> items && !(value instanceof Path)) {
            json.writeStartArray();
            for (Object item : items) {
                value(json, Objects.requireNonNull(item));
            }
            json.writeEndArray();
        } else if (value instanceof PackedJson packed) {
            packed.copyTo(json);
        } else if (value instanceof byte[] bytes) {
            json.writeBinary(bytes);
        } else if (value instanceof Number || value instanceof Boolean) {
            json.writeObject(value);
        } else {
            json.writeString(value.toString());
        }
    }
}
