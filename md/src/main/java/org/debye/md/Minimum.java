package org.debye.md;

import org.debye.core.Coordinates;
import org.debye.core.Energies;

/**
 * The best structure of a minimisation so far. Gradients are in kcal/(mol Å), without what constraints hold.
 *
 * @param largestGradient the size of the largest component, which belongs to {@code largestAtom}, counted from 0
 */
public record Minimum(
        Coordinates positions,
        Energies energies,
        double rmsGradient,
        double largestGradient,
        int largestAtom,
        int evaluations,
        Status status) {
    public enum Status {
        /** It is going on, or its observer has stopped it. */
        UNFINISHED,
        CONVERGED,
        OUT_OF_EVALUATIONS,
        /** No step along the force lowers the energy: it has a jump here, or the force is not accurate enough. */
        STALLED
    }
}
