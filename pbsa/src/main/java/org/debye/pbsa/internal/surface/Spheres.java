package org.debye.pbsa.internal.surface;

import java.util.Arrays;

/**
 * Spheres around atoms.
 *
 * @param members the atoms whose radius is above 0; the others take no part
 */
public record Spheres(double[] xyz, double[] radii, int[] members) {
    public static Spheres of(double[] xyz, double[] radii) {
        int[] members = new int[radii.length];
        int count = 0;
        for (int atom = 0; atom < radii.length; atom++) {
            members[count] = atom;
            count += radii[atom] > 0 ? 1 : 0;
        }
        return new Spheres(xyz, radii, Arrays.copyOf(members, count));
    }

    public Spheres widenedBy(double probe) {
        double[] wider = new double[radii.length];
        for (int atom : members) {
            wider[atom] = radii[atom] + probe;
        }
        return new Spheres(xyz, wider, members);
    }

    /** The box around the spheres, and the centres of those of radius 0: the three lowest coordinates, then the highest. */
    public double[] bounds() {
        double[] box = {
            Double.MAX_VALUE,
            Double.MAX_VALUE,
            Double.MAX_VALUE,
            -Double.MAX_VALUE,
            -Double.MAX_VALUE,
            -Double.MAX_VALUE
        };
        for (int k = 0; k < xyz.length; k++) {
            box[k % 3] = Math.min(box[k % 3], xyz[k] - radii[k / 3]);
            box[k % 3 + 3] = Math.max(box[k % 3 + 3], xyz[k] + radii[k / 3]);
        }
        return box;
    }

    public double distanceSquared(int atom, double[] point) {
        double dx = point[0] - xyz[3 * atom];
        double dy = point[1] - xyz[3 * atom + 1];
        double dz = point[2] - xyz[3 * atom + 2];
        return dx * dx + dy * dy + dz * dz;
    }

    /** Sets the unit vector from an atom towards a point, and returns their distance. */
    double direction(int atom, double[] point, double[] unit) {
        double distance = Math.sqrt(distanceSquared(atom, point));
        for (int axis = 0; axis < 3; axis++) {
            unit[axis] = distance > 0 ? (point[axis] - xyz[3 * atom + axis]) / distance : Math.sqrt(1.0 / 3);
        }
        return distance;
    }

    /** How far a ray from a point goes before it leaves the atom's sphere; NaN if its line misses. */
    double exit(int atom, double[] point, int axis, int direction) {
        double along = (xyz[3 * atom + axis] - point[axis]) * direction;
        return along + Math.sqrt(radii[atom] * radii[atom] - distanceSquared(atom, point) + along * along);
    }
}
