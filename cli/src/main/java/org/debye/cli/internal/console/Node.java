package org.debye.cli.internal.console;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.debye.core.InputException;
import org.debye.core.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** A value of a JSON document. What is missing or of the wrong kind is an error that names its place. */
public final class Node {
    private final String source;
    private final String advice;
    private final String place;
    private final @Nullable Object value;

    private Node(String source, String advice, String place, @Nullable Object value) {
        this.source = source;
        this.advice = advice;
        this.place = place;
        this.value = value;
    }

    /** Arrays with the key {@code skipped} are left out, since they can be long. Errors end with the advice. */
    public static Node parse(String source, Reader text, String skipped, String advice) throws IOException {
        try (JsonParser json = new JsonFactory().createParser(text)) {
            return new Node(source, advice, "", json.nextToken() == null ? null : read(json, skipped));
        } catch (JsonProcessingException e) {
            throw new InputException(
                    source
                            + (e.getLocation() == null
                                    ? ""
                                    : ", line " + e.getLocation().getLineNr()) + ": this is not whole JSON ("
                            + e.getOriginalMessage().split(" [(]|: ", 2)[0] + "); " + advice,
                    e);
        }
    }

    private static @Nullable Object read(JsonParser json, String skipped) throws IOException {
        if (json.hasToken(JsonToken.START_OBJECT)) {
            Map<String, @Nullable Object> object = new LinkedHashMap<>();
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                if (json.nextToken() == JsonToken.START_ARRAY && key.equals(skipped)) {
                    json.skipChildren();
                } else {
                    object.put(key, read(json, skipped));
                }
            }
            return object;
        }
        if (json.hasToken(JsonToken.START_ARRAY)) {
            List<@Nullable Object> items = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(json, skipped));
            }
            return items;
        }
        return json.currentToken().isNumeric()
                ? (Object) json.getDoubleValue()
                : json.hasToken(JsonToken.VALUE_NULL) ? null : json.getText();
    }

    public Node get(String key) {
        return new Node(source, advice, place + "." + key, value instanceof Map<?, ?> object ? object.get(key) : null);
    }

    public boolean has(String key) {
        return get(key).value != null;
    }

    public List<String> keys() {
        return value instanceof Map<?, ?> object
                ? object.keySet().stream().map(String::valueOf).toList()
                : List.of();
    }

    /** Empty if it is missing. */
    public List<Node> items() {
        return value instanceof List<?> list
                ? IntStream.range(0, list.size())
                        .mapToObj(k -> new Node(source, advice, place + "[" + k + "]", list.get(k)))
                        .toList()
                : List.of();
    }

    public double number() {
        if (value instanceof Double number && Double.isFinite(number)) {
            return number;
        }
        throw missing("a number");
    }

    public double number(String key) {
        return get(key).number();
    }

    public String text() {
        if (value == null) {
            throw missing("text");
        }
        return value instanceof Double number ? Numbers.plain(number) : value.toString();
    }

    public String text(String key) {
        return get(key).text();
    }

    public String text(String key, String fallback) {
        return has(key) ? text(key) : fallback;
    }

    /** An object whose values are all text. */
    public Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        keys().forEach(key -> texts.put(key, text(key)));
        return texts;
    }

    public byte[] bytes(String key) {
        try {
            return Base64.getDecoder().decode(text(key));
        } catch (IllegalArgumentException e) {
            throw get(key).missing("Base64");
        }
    }

    /** Of a statistic's 95 % interval; 0 if it has none. */
    public double halfWidth() {
        return has("interval")
                ? (get("interval").number("high") - get("interval").number("low")) / 2
                : 0;
    }

    private InputException missing(String kind) {
        return new InputException(source + " should have " + kind + " at " + place + "; " + advice + ", unchanged");
    }
}
