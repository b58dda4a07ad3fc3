package org.debye.cli.internal.console;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** A JSON value kept as gzipped text, a twentieth of the size of its maps and lists. {@link Json} writes it as it was. */
public record PackedJson(byte[] bytes) {
    public static PackedJson of(Object value) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (Writer out = new OutputStreamWriter(new GZIPOutputStream(packed), StandardCharsets.UTF_8)) {
            Json.writeCompact(out, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new PackedJson(packed.toByteArray());
    }

    void copyTo(JsonGenerator json) throws IOException {
        try (JsonParser text = new JsonFactory().createParser(new GZIPInputStream(new ByteArrayInputStream(bytes)))) {
            while (text.nextToken() != null) {
                if (text.currentToken().isNumeric()) {
                    json.writeNumber(text.getText());
                } else {
                    json.copyCurrentEvent(text);
                }
            }
        }
    }
}
