package org.debye.trajectory.internal;

/**
 * The results of one frame.
 *
 * @param frame its number from 1 in the whole trajectory
 * @param checksum of its coordinates and cell as they were read
 * @param findings the bits of each {@link Finding} that applies
 */
public record Row(long frame, int checksum, int findings, double[] values) {}
