package org.debye.trajectory.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.debye.core.internal.geometry.NeighbourGrid;
import org.debye.core.internal.periodic.Lattice;

/** The part of a solute that has been put together so far, and the choice of the image to add to it. */
final class PlacedAtoms {
    private final double[] xyz;
    private final int[] atoms;
    private final Lattice lattice;
    private final NeighbourGrid grid;
    private final Bounds bounds;

    /** A molecule moved by a translation. No atom of it is nearer than {@code gap} to a placed one. */
    record Image(int[] atoms, double[] shift, double gap, int contacts) {}

    private record Bounds(double[] low, double[] high, double[] centre) {
        double gapTo(Bounds other, double[] shift) {
            double sum = 0;
            for (int axis = 0; axis < 3; axis++) {
                double gap = Math.max(
                        0,
                        Math.max(
                                other.low[axis] + shift[axis] - high[axis],
                                low[axis] - other.high[axis] - shift[axis]));
                sum += gap * gap;
            }
            return Math.sqrt(sum);
        }
    }

    PlacedAtoms(double[] xyz, int[] atoms, Lattice lattice) {
        this.xyz = xyz;
        this.atoms = atoms;
        this.lattice = lattice;
        grid = new NeighbourGrid(xyz, atoms, Imaging.CONTACT);
        bounds = boundsOf(xyz, atoms);
    }

    /** The image with the most atoms in contact; among equals, the one with the nearest atom. */
    Image bestImage(List<int[]> molecules) {
        List<Image> images = new ArrayList<>();
        for (int[] molecule : molecules) {
            Bounds own = boundsOf(xyz, molecule);
            for (double[] shift : lattice.around(lattice.shortening(
                    own.centre[0] - bounds.centre[0],
                    own.centre[1] - bounds.centre[1],
                    own.centre[2] - bounds.centre[2]))) {
                double gap = bounds.gapTo(own, shift);
                images.add(new Image(molecule, shift, gap, gap < Imaging.CONTACT ? contacts(molecule, shift) : 0));
            }
        }
        int most = images.stream().mapToInt(Image::contacts).max().orElseThrow();
        List<Image> equals = images.stream()
                .filter(image -> image.contacts == most)
                .sorted(Comparator.comparingDouble(Image::gap))
                .toList();
        Image best = equals.get(0);
        double nearest = Double.POSITIVE_INFINITY;
        for (int k = 0; equals.size() > 1 && k < equals.size() && equals.get(k).gap < nearest; k++) {
            double distance = nearestApproach(equals.get(k));
            best = distance < nearest ? equals.get(k) : best;
            nearest = Math.min(distance, nearest);
        }
        return best;
    }

    private int contacts(int[] molecule, double[] shift) {
        int count = 0;
        for (int i : molecule) {
            count += grid.anyNear(xyz[3 * i] + shift[0], xyz[3 * i + 1] + shift[1], xyz[3 * i + 2] + shift[2]) ? 1 : 0;
        }
        return count;
    }

    private double nearestApproach(Image image) {
        double nearest = Double.POSITIVE_INFINITY;
        for (int i : image.atoms) {
            for (int j : atoms) {
                double dx = xyz[3 * i] + image.shift[0] - xyz[3 * j];
                double dy = xyz[3 * i + 1] + image.shift[1] - xyz[3 * j + 1];
                double dz = xyz[3 * i + 2] + image.shift[2] - xyz[3 * j + 2];
                double r2 = dx * dx + dy * dy + dz * dz;
                nearest = r2 < nearest ? r2 : nearest;
            }
        }
        return Math.sqrt(nearest);
    }

    private static Bounds boundsOf(double[] xyz, int[] members) {
        Bounds box = new Bounds(new double[3], new double[3], new double[3]);
        Arrays.fill(box.low, Double.MAX_VALUE);
        Arrays.fill(box.high, -Double.MAX_VALUE);
        for (int atom : members) {
            for (int axis = 0; axis < 3; axis++) {
                box.low[axis] = Math.min(box.low[axis], xyz[3 * atom + axis]);
                box.high[axis] = Math.max(box.high[axis], xyz[3 * atom + axis]);
                box.centre[axis] += xyz[3 * atom + axis] / members.length;
            }
        }
        return box;
    }
}
