package org.debye.core;

/**
 * A moment of a simulation, as a restart file holds it.
 *
 * @param velocities x, y and z of each atom in turn, Å/ps; empty if there are none. Those that dynamics leaves are half a
 *     step behind the positions.
 * @param time ps
 */
public record Snapshot(Coordinates positions, double[] velocities, double time) {
    public Snapshot {
        if (velocities.length != 0 && velocities.length != positions.array().length) {
            throw new IllegalArgumentException(
                    velocities.length + " velocity components do not fit " + positions.atomCount() + " atoms");
        }
    }

    /** Positions alone, at time 0. */
    public static Snapshot of(Coordinates positions) {
        return new Snapshot(positions, new double[0], 0);
    }

    public boolean hasVelocities() {
        return velocities.length > 0;
    }
}
