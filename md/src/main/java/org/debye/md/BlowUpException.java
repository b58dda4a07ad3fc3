package org.debye.md;

/** Dynamics that has become unstable. The message names the step, the atom and the likely cause. */
public final class BlowUpException extends RuntimeException {
    private static final long serialVersionUID = 1;

    BlowUpException(String message) {
        super(message);
    }
}
