package org.debye.cli.internal.apbs;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.debye.core.InputException;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.io.Lines;

/** An input file of APBS as words with their lines. Line breaks mean nothing, # starts a comment, and quotes hold blanks. */
final class WordStream {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(#.*)|([^\\s\"#]+|\")");
    private static final int MOST_WORDS = 1_000_000;

    record Word(String text, long line) {
        String keyword() {
            return text.toLowerCase(Locale.ROOT);
        }
    }

    private final Path path;
    private final List<Word> words = new ArrayList<>();
    private int next;

    WordStream(Path path) {
        this.path = path;
        try (Lines lines = new Lines(path)) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                Matcher matcher = WORD.matcher(line.replaceAll("[\\u201c\\u201d\\u201e]", "\"")
                        .replace('\u00a0', ' ')
                        .replace('\u2212', '-'));
                while (matcher.find() && matcher.group(2) == null) {
                    if ("\"".equals(matcher.group(3))) {
                        throw lines.error("a quotation mark is not closed");
                    }
                    words.add(new Word(matcher.group(matcher.group(1) != null ? 1 : 3), lines.number()));
                }
                if (words.size() > MOST_WORDS) {
                    throw lines.error("over " + MOST_WORDS + " words are too many for an input file of APBS");
                }
            }
        }
    }

    boolean hasNext() {
        return next < words.size();
    }

    /** {@code wanted} says what is missing if the file ends here. */
    Word next(String wanted) {
        if (!hasNext()) {
            throw error(words.get(next - 1), "the file ends where " + wanted + " should follow");
        }
        return words.get(next++);
    }

    /** Takes the next word if it is this keyword. */
    boolean skip(String keyword) {
        boolean found = hasNext() && words.get(next).keyword().equals(keyword);
        next += found ? 1 : 0;
        return found;
    }

    double number(Word keyword) {
        Word word = next("a number for " + keyword.text());
        double value = Numbers.parse(word.text());
        if (!Double.isFinite(value)) {
            throw error(word, keyword.text() + " needs a number here, not " + Words.quote(word.text()));
        }
        return value;
    }

    double positive(Word keyword) {
        double value = number(keyword);
        if (value <= 0) {
            throw error(keyword, keyword.text() + " must be above 0, not " + Numbers.plain(value));
        }
        return value;
    }

    double notNegative(Word keyword) {
        double value = number(keyword);
        if (value < 0) {
            throw error(keyword, keyword.text() + " must be 0 or more, not " + Numbers.plain(value));
        }
        return value;
    }

    /** One of the supported values. Old files give its rank among {@code all} instead. */
    String choice(Word keyword, List<String> all, int supported) {
        Word word = next("a value for " + keyword.text());
        int rank = word.text().matches("\\d") ? Integer.parseInt(word.text()) : all.indexOf(word.keyword());
        if (rank < 0 || rank >= all.size()) {
            throw error(
                    word,
                    keyword.text() + " must be " + String.join(", ", all.subList(0, supported)) + ", not "
                            + Words.quote(word.text()));
        }
        if (rank >= supported) {
            throw unsupported(
                    word,
                    keyword.text() + " " + all.get(rank),
                    "use " + String.join(" or ", all.subList(0, supported)));
        }
        return all.get(rank);
    }

    Path file(Word word, String ending) {
        try {
            return Path.of(word.text() + ending);
        } catch (InvalidPathException e) {
            throw error(word, Words.quote(word.text()) + " cannot be the name of a file");
        }
    }

    InputException unsupported(Word word, String what, String advice) {
        return error(word, "Debye does not support " + what + (advice.isEmpty() ? "" : "; " + advice));
    }

    InputException unknown(Word word, String place, Collection<String> known) {
        return error(
                word,
                "there is no keyword " + Words.quote(word.text()) + " " + place
                        + Words.closest(word.keyword(), known)
                                .map(name -> "; did you mean " + name + "?")
                                .orElse(""));
    }

    InputException error(Word word, String problem) {
        return new InputException(where(word) + ": " + problem);
    }

    String where(Word word) {
        return path + ", line " + word.line();
    }
}
