package org.debye.cli.internal.console;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.debye.core.InputException;
import org.debye.core.Topology;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.debye.trajectory.FrameRange;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of the short forms' options, with messages that say what is wanted. */
public final class ShortForm {
    /** More than any salt dissolves, mol/L; such a number was meant as mmol/L. */
    public static final double SALTIEST = 10;

    private ShortForm() {}

    public static double salt(String typed) {
        double salt = Numbers.parse(typed);
        if (!(salt >= 0 && salt <= SALTIEST)) {
            throw new InputException("--salt must be from 0 to " + Numbers.plain(SALTIEST)
                    + " mol/L, such as 0.15, not " + Words.quote(typed));
        }
        return salt;
    }

    public static double positive(String flag, @Nullable String typed, double fallback) {
        double value = typed == null ? fallback : Numbers.parse(typed);
        if (!(value > 0 && Double.isFinite(value))) {
            throw new InputException(flag + " must be a number above 0, with a point before any decimals, not "
                    + Words.quote(String.valueOf(typed)));
        }
        return value;
    }

    public static String describeSalt(double salt) {
        return salt == 0 ? "no salt" : Numbers.plain(salt) + " M salt";
    }

    public static String describeRadii(Topology topology) {
        return topology.radiusSet().isEmpty() ? "the topology's" : topology.radiusSet();
    }

    public static FrameRange frames(String frames) {
        Matcher parts = Pattern.compile("(\\d{0,18})(?:([:-])(\\d{0,18})(?::(\\d{0,18}))?)?")
                .matcher(frames.strip());
        if (frames.isBlank() || !parts.matches()) {
            throw new InputException("--frames must be FIRST:LAST:STEP, such as 1:500:5, not " + Words.quote(frames));
        }
        long first = number(parts.group(1), 1);
        try {
            return new FrameRange(
                    first,
                    parts.group(2) == null ? first : number(parts.group(3), Long.MAX_VALUE),
                    number(parts.group(4), 1));
        } catch (IllegalArgumentException e) {
            throw new InputException("--frames " + frames + ": " + e.getMessage(), e);
        }
    }

    private static long number(@Nullable String digits, long fallback) {
        return digits == null || digits.isEmpty() ? fallback : Long.parseLong(digits);
    }
}
