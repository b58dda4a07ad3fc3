package org.debye.cli.internal.shards;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.debye.cli.internal.console.Json;
import org.debye.cli.internal.console.Node;
import org.debye.core.InputException;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.io.FileErrors;
import org.debye.trajectory.internal.Row;
import org.debye.trajectory.internal.RowRecords;

/** The file that one shard saved. docs/files.md describes it. Its frames stay on the disk until they are asked for. */
public final class Part {
    static final String RECORDS = "records";
    private static final String FORMAT = "shard";
    private static final String ADVICE = "give the file that debye mmpbsa --shard saved with --json";

    private final Path path;
    private final Node document;
    private final Shard shard;

    public Part(Path path) {
        this.path = path;
        try (Reader text = Json.reader(path)) {
            document = Node.parse(path.toString(), text, RECORDS, ADVICE);
        } catch (IOException e) {
            throw FileErrors.reading(path, e);
        }
        if (!document.text("format", "").equals("debye-" + FORMAT)) {
            throw new InputException(path + " is not a shard; " + ADVICE);
        }
        if (document.number("formatVersion") != 1) {
            throw new InputException(path + " is a shard of a later version of Debye, " + document.text("version"));
        }
        shard = new Shard((int) document.number("shard"), (int) document.number("shards"));
    }

    /** The start of a shard's document. {@code inputs} are fingerprints of the files, by their roles. */
    public static Map<String, Object> document(Shard shard, Arguments arguments, Map<String, String> inputs) {
        Map<String, Object> document = Json.document(FORMAT);
        document.putAll(Json.object(
                "shard", shard.index(),
                "shards", shard.count(),
                "folder", Path.of("").toAbsolutePath(),
                "arguments", arguments.byFlag(),
                "inputs", inputs));
        return document;
    }

    public Shard shard() {
        return shard;
    }

    String version() {
        return document.text("version");
    }

    public Arguments arguments() {
        Map<String, List<String>> byFlag = new TreeMap<>();
        Node saved = document.get("arguments");
        saved.keys()
                .forEach(flag -> byFlag.put(
                        flag, saved.get(flag).items().stream().map(Node::text).toList()));
        return new Arguments(byFlag);
    }

    public Map<String, String> inputs() {
        return document.get("inputs").texts();
    }

    /** Those of a batch. */
    public List<Node> rows() {
        return document.get("rows").items();
    }

    /** An input that the shard named so: where the shard found it, or else here or beside this file. */
    public Path locate(String typed) {
        Path given = Path.of(typed);
        Path original = Path.of(document.text("folder")).resolve(given);
        Path name = Objects.requireNonNullElse(given.getFileName(), given);
        return Stream.of(
                        original.equals(given.toAbsolutePath()) ? given : original,
                        given,
                        name,
                        path.resolveSibling(name))
                .filter(Files::exists)
                .findFirst()
                .orElse(original);
    }

    Node pass(String name) {
        return document.get("passes").items().get(placeOf(name));
    }

    private int placeOf(String name) {
        int place = document.get("passes").items().stream()
                .map(pass -> pass.text("name"))
                .toList()
                .indexOf(name);
        if (place < 0) {
            throw new InputException(this + " lacks the frames of " + Words.quote(name) + "; run it again");
        }
        return place;
    }

    /** Returns how many there were. */
    long forEachRow(String pass, int width, Consumer<Row> action) {
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength((int) Math.min(Integer.MAX_VALUE, 2L * RowRecords.size(width) + 4096))
                        .build())
                .build();
        long rows = 0;
        try (JsonParser json = factory.createParser(Json.reader(path))) {
            for (int left = placeOf(pass) + 1; left > 0 && json.nextToken() != null; ) {
                left -= json.hasToken(JsonToken.START_ARRAY) && RECORDS.equals(json.currentName()) ? 1 : 0;
            }
            for (; json.nextToken() == JsonToken.VALUE_STRING; rows++) {
                action.accept(RowRecords.decode(ByteBuffer.wrap(json.getBinaryValue()), width)
                        .orElseThrow(this::damaged));
            }
        } catch (JsonProcessingException e) {
            throw damaged();
        } catch (IOException e) {
            throw FileErrors.reading(path, e);
        }
        if (rows != (long) pass(pass).number("frameCount")) {
            throw damaged();
        }
        return rows;
    }

    public InputException damaged() {
        return new InputException(this + " is damaged; run it again");
    }

    @Override
    public String toString() {
        return path + " (shard " + shard + ")";
    }
}
