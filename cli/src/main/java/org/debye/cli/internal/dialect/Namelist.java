package org.debye.cli.internal.dialect;

import java.util.List;

/** One group of an input file as it was typed, before any name or value is checked. */
record Namelist(String name, long line, List<Assignment> assignments) {

    /** {@code value} is all the text up to the next assignment, quotes included. */
    record Assignment(String key, String value, long line) {}
}
