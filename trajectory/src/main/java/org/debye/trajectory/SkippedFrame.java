package org.debye.trajectory;

/** A frame that could not be scored, by its number from 1 in the whole trajectory. */
public record SkippedFrame(long number, String reason) {}
