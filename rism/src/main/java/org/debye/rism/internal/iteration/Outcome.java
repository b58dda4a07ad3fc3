package org.debye.rism.internal.iteration;

/** How an iteration ended, and the RMS residual of the guess that it left. */
public record Outcome(boolean converged, double residual) {}
