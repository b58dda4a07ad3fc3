package org.debye.colvars.ams;

import org.debye.core.InputException;

/** A walker has used up {@link Splitting#withLongestPath} without getting anywhere. */
public final class StepLimitException extends InputException {
    private static final long serialVersionUID = 1;

    StepLimitException(String message) {
        super(message);
    }
}
