package org.debye.cli.internal.console;

import org.debye.core.InputException;
import org.debye.core.Topology;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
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
}
