package org.debye.cli.internal.dialect;

import java.util.List;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;

/**
 * One name of a dialect.
 *
 * @param own whether it wins over the others when a shortened name fits several
 * @param type integer, real, logical, text or list
 * @param range empty, {@code >0}, {@code >=0}, or a list of the values allowed
 * @param fallback the default as text; empty if it depends on something else
 */
record Variable(
        String name, boolean own, String type, String range, String fallback, Handling handling, String meaning) {

    enum Handling {
        USE,
        /** It cannot change a result. */
        IGNORE,
        /** It tunes a peer's numerics, and is named in one line as not needed. */
        HINT,
        /** Only its default is accepted; the meaning names what is missing. */
        REFUSE
    }

    /** The value without its quotes. Throws {@link IllegalArgumentException} with the cause if it does not fit. */
    String check(String typed, boolean wholeRealsAllowed) {
        String text = unquote(typed);
        if (type.equals("text")) {
            return text;
        }
        if (type.equals("logical")) {
            if (!text.matches("(?i)\\.?(t|true|f|false)\\.?|[01]")) {
                throw new IllegalArgumentException(name + " must be true or false, not " + Words.quote(typed));
            }
            return text.matches("(?i)\\.?t.*|1") ? "1" : "0";
        }
        text = text.replaceFirst("^1\\*", "");
        double number = Numbers.parse(text);
        if (Double.isNaN(number)) {
            String hint = text.matches("[-+]?\\d+,\\d+") && type.equals("real")
                    ? "; write the decimals after a point"
                    : text.contains("!") ? "; here a comment after a value starts with #" : "";
            throw new IllegalArgumentException(name + " must be one number, not " + Words.quote(typed) + hint);
        }
        if (type.equals("integer")
                && (number != Math.rint(number)
                        || Math.abs(number) > 1e15
                        || (!wholeRealsAllowed && !text.matches("[-+]?\\d+")))) {
            throw new IllegalArgumentException(name + " must be a whole number, not " + Words.quote(typed));
        }
        if (handling == Handling.REFUSE && number != Numbers.parse(fallback)) {
            throw new IllegalArgumentException(
                    name + "=" + text + " asks for " + meaning + ", which this version of Debye does not have");
        }
        boolean inRange = switch (range) {
            case "" -> true;
            case ">0" -> number > 0;
            case ">=0" -> number >= 0;
            default -> List.of(range.split(",", -1)).contains(Numbers.plain(number));
        };
        if (!inRange) {
            throw new IllegalArgumentException(name + " must be " + describeRange() + ", not " + text);
        }
        return text;
    }

    String describeRange() {
        return range.equals(">0")
                ? "above 0"
                : range.equals(">=0") ? "0 or more" : range.replace(",", ", ").replaceFirst(", (?!.*,)", " or ");
    }

    static String unquote(String typed) {
        String quote = typed.length() > 1 ? typed.substring(0, 1) : "";
        boolean quoted = (quote.equals("'") || quote.equals("\"")) && typed.endsWith(quote);
        return quoted
                ? typed.substring(1, typed.length() - 1)
                        .replace(quote + quote, quote)
                        .strip()
                : typed;
    }
}
