package org.debye.cli.internal.mmpbsa;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.debye.cli.internal.console.Node;
import org.debye.cli.internal.shards.Part;
import org.debye.core.InputException;
import org.debye.core.internal.text.Words;

/** The rows of a batch as its shards saved them, checked against the table as it is now. */
final class SavedRows {
    private record Saved(Part part, Node row) {}

    private final Map<String, List<Saved>> byName = new HashMap<>();

    SavedRows(Path table, List<BatchTable.Entry> entries, List<Part> parts) {
        Map<String, Integer> places = new HashMap<>();
        IntStream.range(0, entries.size())
                .forEach(place -> places.put(entries.get(place).name(), place));
        for (Part part : parts) {
            int rows = entries.size();
            int shards = part.shard().count();
            int first = (part.shard().index() - 1) % rows;
            if (part.rows().size() != (rows - 1 - first) / shards + 1) {
                throw changed(table, part, "it has " + Words.count(part.rows().size(), "row"));
            }
            for (Node row : part.rows()) {
                String name = row.text("name");
                Integer place = places.get(name);
                if (place == null
                        || !part.shard().hasRow(place, rows)
                        || !entries.get(place)
                                .cells()
                                .equals(row.get("cells").items().stream()
                                        .map(Node::text)
                                        .toList())) {
                    throw changed(table, part, "its row " + Words.quote(name) + " differs");
                }
                byName.computeIfAbsent(name, key -> new ArrayList<>()).add(new Saved(part, row));
            }
        }
        if (byName.size() < entries.size()) {
            throw new InputException("the shards lack rows of " + table + "; run them again");
        }
    }

    private static InputException changed(Path table, Part part, String how) {
        return new InputException(part + " was made from another table than " + table + ": " + how + "; run it again");
    }

    private List<Saved> of(BatchTable.Entry entry) {
        return Objects.requireNonNull(byName.get(entry.name()));
    }

    Optional<String> error(BatchTable.Entry entry) {
        return of(entry).stream()
                .filter(saved -> saved.row.has("error"))
                .findFirst()
                .map(saved -> saved.row.text("error") + " (shard " + saved.part.shard() + ")");
    }

    /** Whether one shard scored all its frames. */
    boolean isWhole(BatchTable.Entry entry) {
        return of(entry).get(0).row.has("result");
    }

    RowResult result(BatchTable.Entry entry) {
        Saved saved = of(entry).get(0);
        return RowResult.read(saved.row.get("result")).orElseThrow(saved.part::damaged);
    }

    List<Part> parts(BatchTable.Entry entry) {
        return of(entry).stream().map(Saved::part).toList();
    }

    /** The different sets of fingerprints that its shards saw. */
    List<Map<String, String>> inputs(BatchTable.Entry entry) {
        return of(entry).stream()
                .map(saved -> saved.row.get("inputs").texts())
                .distinct()
                .toList();
    }
}
