package org.debye.md;

import org.debye.core.internal.text.Checks;

/** How dynamics exchanges heat with a bath. Immutable. Temperatures are in K. */
public final class Thermostat {
    /** Constant energy. */
    public static final Thermostat NONE = new Thermostat(0, 0, 0, 0);

    final double temperature;
    // Each of these is 0 unless it is the kind in use.
    final double couplingTime;
    final int redrawInterval;
    final double friction;

    /** Atoms lighter than this, in amu, feel no friction. */
    final double leastMass;

    private Thermostat(double temperature, double couplingTime, int redrawInterval, double friction) {
        this(temperature, couplingTime, redrawInterval, friction, 0);
    }

    private Thermostat(double temperature, double couplingTime, int redrawInterval, double friction, double leastMass) {
        this.leastMass = leastMass;
        this.temperature = Checks.notNegative("the bath's temperature", temperature);
        this.couplingTime = couplingTime;
        this.redrawInterval = redrawInterval;
        this.friction = friction;
    }

    /** Weak coupling with a time in ps (Berendsen et al., J. Chem. Phys. 81, 3684, 1984). It is not canonical. */
    public static Thermostat berendsen(double temperature, double couplingTime) {
        return new Thermostat(temperature, Checks.positive("the coupling time", couplingTime), 0, 0);
    }

    /** Draws all velocities afresh every so many steps. */
    public static Thermostat redraws(double temperature, int interval) {
        return new Thermostat(temperature, 0, (int) Checks.positive("the interval between redraws", interval), 0);
    }

    /** Friction in 1/ps and noise, in the middle of each drift (Zhang et al., J. Phys. Chem. A 123, 6056, 2019). */
    public static Thermostat langevin(double temperature, double friction) {
        return new Thermostat(temperature, 0, 0, Checks.notNegative("the friction", friction));
    }

    /** Keeps friction and noise off atoms below 3.5 amu, as NAMD's langevinHydrogen off does. */
    public Thermostat withoutHydrogens() {
        return new Thermostat(temperature, couplingTime, redrawInterval, friction, 3.5);
    }
}
