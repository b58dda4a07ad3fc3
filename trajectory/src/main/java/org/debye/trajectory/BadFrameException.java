package org.debye.trajectory;

import org.debye.core.InputException;

/** A frame cannot be scored. The frames before it are in the journal, if there is one. */
public final class BadFrameException extends InputException {
    private static final long serialVersionUID = 1L;

    public BadFrameException(String message) {
        super(message);
    }
}
