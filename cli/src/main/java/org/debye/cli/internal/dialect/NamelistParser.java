package org.debye.cli.internal.dialect;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.debye.core.InputException;
import org.debye.core.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** Finds the groups of an input file and the assignments in them. */
final class NamelistParser {
    private static final Pattern OPENING = Pattern.compile("\\s*[&$]([A-Za-z]\\w*)");
    private static final Pattern END = Pattern.compile("(?i)[&$]end\\b");
    private static final Pattern KEY = Pattern.compile("([A-Za-z]\\w{0,60}(?:\\(\\s*\\d+\\s*\\))?)\\s*=");

    /** The two syntaxes differ in their comments, and in whether a value may be bare text. */
    enum Syntax {
        /** ! starts a comment anywhere, and any / closes the group. */
        FORTRAN,
        /** # starts a comment, ! only at the start of a line, and / closes the group only at the end of a line. */
        MMPBSA
    }

    private final String source;
    private final Syntax syntax;
    private final List<Integer> looseLines = new ArrayList<>();
    private final List<Namelist> groups = new ArrayList<>();
    private final StringBuilder value = new StringBuilder();
    private @Nullable Namelist open;
    private String key = "";
    private long keyLine;

    private int lineNumber;

    NamelistParser(String source, Syntax syntax) {
        this.source = source;
        this.syntax = syntax;
    }

    /** After {@link #parse}, the numbers of the lines after the first group that belong to none. */
    List<Integer> looseLines() {
        return looseLines;
    }

    private InputException error(String problem) {
        return new InputException(source + ", line " + lineNumber + ": " + problem);
    }

    List<Namelist> parse(List<String> text) {
        for (String line : text) {
            lineNumber++;
            if (open == null && !groups.isEmpty() && !OPENING.matcher(line).lookingAt()) {
                looseLines.add(lineNumber);
            }
            int at = 0;
            while (at < line.length()) {
                at = open == null ? outside(line, at) : inside(open, line, at);
            }
            value.append(' ');
        }
        if (open != null) {
            throw new InputException(source + ", line " + open.line() + ": &" + open.name()
                    + " is never closed; end it with a line that holds /");
        }
        return groups;
    }

    /** Each step returns where in the line to go on. */
    private int outside(String line, int at) {
        Matcher opening = OPENING.matcher(line).region(at, line.length());
        if (!opening.lookingAt() || opening.group(1).equalsIgnoreCase("end")) {
            return line.length();
        }
        open = new Namelist(opening.group(1), lineNumber, new ArrayList<>());
        key = "";
        value.setLength(0);
        return opening.end();
    }

    private int inside(Namelist group, String line, int at) {
        char c = line.charAt(at);
        boolean wordStart = at == 0 || Character.isWhitespace(line.charAt(at - 1)) || line.charAt(at - 1) == ',';
        if ((c == '#' && wordStart)
                || (c == '!'
                        && (syntax == Syntax.FORTRAN || line.substring(0, at).isBlank()))) {
            return line.length();
        }
        // A prime inside a bare mask, as in @C1', is not a quote.
        if ((c == '"' || c == '\'') && (wordStart || line.charAt(at - 1) == '=' || line.charAt(at - 1) == c)) {
            return quoted(line, at);
        }
        if (c == '/' && (syntax == Syntax.FORTRAN || line.substring(at + 1).matches("\\s*([#!&].*)?"))) {
            return close(group, at + 1);
        }
        if (c == '&' || c == '$') {
            Matcher end = END.matcher(line).region(at, line.length());
            if (end.lookingAt()) {
                return close(group, end.end());
            }
            if (line.substring(0, at).isBlank() && OPENING.matcher(line).lookingAt()) {
                throw error("a new group starts, but &" + group.name() + " of line " + group.line()
                        + " is not closed; end it with a line that holds /");
            }
        }
        if (wordStart) {
            Matcher next = KEY.matcher(line).region(at, line.length());
            if (next.lookingAt()) {
                finishAssignment(group);
                key = next.group(1);
                keyLine = lineNumber;
                return next.end();
            }
        }
        if (key.isEmpty() && c != ',' && !Character.isWhitespace(c)) {
            throw error("expected name=value in &" + group.name() + ", found " + Words.quote(line.substring(at)));
        }
        value.append(c);
        return at + 1;
    }

    private int quoted(String line, int at) {
        int end = line.indexOf(line.charAt(at), at + 1);
        if (end < 0 || key.isEmpty()) {
            throw error(
                    key.isEmpty()
                            ? "expected name=value, found " + Words.quote(line.substring(at))
                            : "the quote after " + key + "= is not closed on its line");
        }
        value.append(line, at, end + 1);
        return end + 1;
    }

    private int close(Namelist group, int next) {
        finishAssignment(group);
        groups.add(group);
        open = null;
        return next;
    }

    private void finishAssignment(Namelist group) {
        int end = value.length();
        while (end > 0 && (value.charAt(end - 1) == ',' || Character.isWhitespace(value.charAt(end - 1)))) {
            end--;
        }
        if (!key.isEmpty()) {
            group.assignments()
                    .add(new Namelist.Assignment(key, value.substring(0, end).strip(), keyLine));
        }
        value.setLength(0);
    }
}
