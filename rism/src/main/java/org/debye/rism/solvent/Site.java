package org.debye.rism.solvent;

/**
 * Equivalent atoms of one solvent molecule, such as water's two hydrogens. The numbers are those of one atom.
 *
 * @param mass amu
 * @param charge e
 * @param depth of the Lennard-Jones well, kcal/mol
 * @param radius half the distance of that well, Å
 */
public record Site(String name, int multiplicity, double mass, double charge, double depth, double radius) {
    Site withCharge(double changed) {
        return new Site(name, multiplicity, mass, changed, depth, radius);
    }
}
