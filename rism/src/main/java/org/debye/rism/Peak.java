package org.debye.rism;

/**
 * A likely place of a solvent atom, Å.
 *
 * @param height g there
 * @param occupancy how many atoms the density around it holds, up to 1
 */
public record Peak(double x, double y, double z, double height, double occupancy) {}
