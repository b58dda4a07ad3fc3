package org.debye.cli.internal.dialect;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/** An input file after checking: its text, for echoing, and the values of each group. */
public record InputFile(List<String> text, Map<String, Values> groups) {

    /** A group that the file lacks holds its defaults. */
    public Values group(String name) {
        return Objects.requireNonNull(groups.get(name), name);
    }
}
