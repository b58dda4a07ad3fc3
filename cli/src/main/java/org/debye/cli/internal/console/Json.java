package org.debye.cli.internal.console;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.debye.core.Energies;
import org.debye.core.Term;

/** Writes the --json files. A value is a number, boolean, string, map, or an iterable, which is streamed. */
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
        } else if (value instanceof Number || value instanceof Boolean) {
            json.writeObject(value);
        } else {
            json.writeString(value.toString());
        }
    }
}
