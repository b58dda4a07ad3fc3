package org.debye.cli.internal.dialect;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.debye.core.InputException;

/**
 * An input file after checking.
 *
 * @param text its lines, for echoing
 * @param groups each time that a group comes; one that the file lacks is there once, with its defaults
 * @param looseLines the numbers, from 1, of the lines after the first group that belong to none
 */
public record InputFile(String source, List<String> text, Map<String, List<Values>> groups, List<Integer> looseLines) {
    public Values group(String name) {
        return Objects.requireNonNull(groups.get(name), name).get(0);
    }

    /** For a group that may come any number of times. */
    public List<Values> repeats(String name) {
        return Objects.requireNonNull(groups.get(name), name).stream()
                .filter(Values::isPresent)
                .toList();
    }

    public InputException error(int line, String problem) {
        return new InputException(source + ", line " + line + ": " + problem);
    }
}
