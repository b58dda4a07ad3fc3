package org.debye.pbsa;

import org.debye.core.internal.text.Checks;

/**
 * One species of mobile ion.
 *
 * @param charge e
 * @param concentration in the bulk, mol/L
 */
public record Ion(double charge, double concentration) {
    public Ion {
        Checks.finite("an ion's charge", charge);
        Checks.notNegative("an ion's concentration", concentration);
    }
}
