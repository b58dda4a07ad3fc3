package org.debye.rism.solvent;

/**
 * The state of a bulk solvent.
 *
 * @param temperature K
 * @param kappa the inverse Debye length, 1/Å; 0 without ions
 * @param compressibility kT times the isothermal compressibility, Å³
 * @param density molecules and ions per Å³
 * @param smear the width at which Coulomb's law is split, Å
 */
public record Bulk(
        double temperature, double dielectric, double kappa, double compressibility, double density, double smear) {}
