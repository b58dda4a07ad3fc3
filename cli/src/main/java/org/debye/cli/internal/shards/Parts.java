package org.debye.cli.internal.shards;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.debye.core.InputException;
import org.debye.core.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** Checks that files are the shards of one job, each once. */
public final class Parts {
    private Parts() {}

    /** In the order of their shards. */
    public static List<Part> read(List<Path> paths) {
        List<Part> parts = paths.stream()
                .map(Part::new)
                .sorted(Comparator.comparingInt(part -> part.shard().index()))
                .toList();
        requireOneJob(parts);
        for (int k = 1; k < parts.size(); k++) {
            if (parts.get(k).shard().equals(parts.get(k - 1).shard())) {
                throw new InputException(parts.get(k) + " repeats " + parts.get(k - 1) + "; give each shard once");
            }
        }
        int count = parts.get(0).shard().count();
        BitSet missing = new BitSet();
        missing.set(0, count);
        parts.forEach(part -> missing.clear(part.shard().index() - 1));
        if (!missing.isEmpty()) {
            throw new InputException((missing.cardinality() == 1
                            ? "shard " + (missing.nextSetBit(0) + 1) + "/" + count + " is missing"
                            : "shards " + Words.ranges(missing.stream().toArray()) + " of " + count + " are missing")
                    + "; run what is missing, and give all " + count + " files");
        }
        return parts;
    }

    /** The majority says which job is meant. */
    private static void requireOneJob(List<Part> parts) {
        Map<Map<String, String>, List<Part>> jobs =
                parts.stream().collect(Collectors.groupingBy(Parts::identity, LinkedHashMap::new, Collectors.toList()));
        Part usual = Collections.max(jobs.values(), Comparator.comparingInt(List::size))
                .get(0);
        jobs.forEach((identity, same) -> difference(identity(usual), identity).ifPresent(difference -> {
            throw new InputException(same.get(0) + " belongs to another job than " + usual + ": " + difference);
        }));
    }

    private static Map<String, String> identity(Part part) {
        Map<String, String> identity = new LinkedHashMap<>();
        identity.put("number of shards", Integer.toString(part.shard().count()));
        identity.put("version of Debye", part.version());
        identity.putAll(part.arguments().settings());
        identity.putAll(part.inputs());
        return identity;
    }

    /** The first way in which {@code found} is not as {@code wanted}. */
    public static Optional<String> difference(Map<String, String> wanted, Map<String, String> found) {
        return Stream.concat(wanted.keySet().stream(), found.keySet().stream())
                .filter(key -> !Objects.equals(wanted.get(key), found.get(key)))
                .findFirst()
                .map(key -> "its " + key + " is " + quoted(found.get(key)) + ", not " + quoted(wanted.get(key)));
    }

    private static String quoted(@Nullable String value) {
        return value == null ? "unset" : Words.quote(value);
    }
}
