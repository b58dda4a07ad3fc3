package org.debye.core;

/**
 * One atom of a {@link Topology}.
 *
 * @param type the force field's name for its type
 * @param mass amu
 * @param charge e
 * @param radius the intrinsic radius for continuum solvents, Å; NaN if the file had none
 * @param screening the generalized Born screening factor; NaN if the file had none
 * @param residue the index of its residue, from 0
 */
public record Atom(
        String name,
        String type,
        Element element,
        double mass,
        double charge,
        double radius,
        double screening,
        int residue) {

    Atom withRadius(double newRadius, double newScreening) {
        return new Atom(name, type, element, mass, charge, newRadius, newScreening, residue);
    }

    Atom inResidue(int index) {
        return new Atom(name, type, element, mass, charge, radius, screening, index);
    }
}
