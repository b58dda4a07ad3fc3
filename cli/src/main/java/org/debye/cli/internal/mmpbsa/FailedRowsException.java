package org.debye.cli.internal.mmpbsa;

import org.debye.core.InputException;

/** Some rows of a batch failed. The results of the others have been written. */
public final class FailedRowsException extends InputException {
    private static final long serialVersionUID = 1;

    FailedRowsException(String message) {
        super(message);
    }
}
