package org.debye.core;

import org.jspecify.annotations.Nullable;

/**
 * One snapshot.
 *
 * @param cell its periodic cell, if it has one
 * @param cellAnglesAssumed whether neither the file nor the topology gave the cell's angles, so that they were set to 90°
 */
public record Frame(Coordinates positions, @Nullable Cell cell, boolean cellAnglesAssumed) {

    public Frame(Coordinates positions, @Nullable Cell cell) {
        this(positions, cell != null && cell.hasVolume() ? cell : null, false);
    }
}
