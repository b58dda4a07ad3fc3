package org.debye.rism.internal.iteration;

/**
 * One problem on the way to the one that was asked for.
 *
 * @param link the place of its closure in the user's chain
 * @param linearFrom the closure goes on as a straight line above this t, so 0 gives KH and infinity the closure itself
 * @param coupling how far the charges are turned on, from 0 to 1
 * @param stepShare the share of the usual step
 */
public record Stage(int link, double linearFrom, double coupling, double tolerance, double stepShare) {}
