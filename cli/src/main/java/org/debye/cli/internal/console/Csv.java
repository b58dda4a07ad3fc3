package org.debye.cli.internal.console;

/** Writes users' text into CSV files. */
public final class Csv {
    private Csv() {}

    /** Quoted if need be, and behind an apostrophe if a spreadsheet would run it as a formula. */
    public static String cell(String text) {
        String safe = !text.isBlank() && "=+-@".indexOf(text.strip().charAt(0)) >= 0 ? "'" + text : text;
        return safe.chars().anyMatch(c -> "\",;\t\r\n".indexOf(c) >= 0) ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }
}
