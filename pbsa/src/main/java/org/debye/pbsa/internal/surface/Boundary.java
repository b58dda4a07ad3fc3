package org.debye.pbsa.internal.surface;

import org.debye.pbsa.internal.grid.Mesh;

/** The surface that parts a solute from its surroundings. Points are x, y and z in Å. For one thread at a time. */
public interface Boundary {
    /**
     * Sets the nodes of the solute to 1.
     *
     * @param clearance by node, the distance to the nearest atomic sphere
     */
    void mark(Mesh mesh, Clearance clearance, byte[] inside);

    /** How far from an inside point the surface is, along an axis in a direction of ±1. The point at {@code length} is outside. */
    double crossing(double[] point, int axis, int direction, double length);

    /** The signed distance from the surface, positive outside, and its gradient. Need only be right nearby. */
    double level(double[] point, double[] normal);

    /** Passes an outward force at a point of the surface on to the atoms that hold it there. */
    void push(double[] point, double force, double[] forces);

    /** Whether a point of the surface is held by atoms directly, rather than by a probe that rests on them. */
    default boolean isContact(double[] point) {
        return true;
    }
}
