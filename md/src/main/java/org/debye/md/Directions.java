package org.debye.md;

import static org.debye.md.Landscape.addScaled;
import static org.debye.md.Landscape.dot;
import static org.debye.md.Landscape.scaled;

import java.util.ArrayList;
import java.util.List;
import org.debye.md.Landscape.Point;

/** Chooses where to search next, by L-BFGS or, with no memory, by conjugate gradients. */
final class Directions {
    private record Change(double[] step, double[] gradient, double curvature) {}

    private final int memory;
    /** The newest comes first. */
    private final List<Change> changes = new ArrayList<>();
    /** The inverse of the curvature along the last step, Å² mol/kcal; 0 before the first. */
    private double compliance;

    Directions(int memory) {
        this.memory = memory;
    }

    /** Returns whether there was anything to forget. */
    boolean forget() {
        boolean knew = !changes.isEmpty();
        changes.clear();
        return knew;
    }

    void learn(Point from, Point to) {
        double[] step = to.xyz().clone();
        double[] gradient = to.gradient().clone();
        addScaled(step, -1, from.xyz());
        addScaled(gradient, -1, from.gradient());
        double curvature = dot(step, gradient);
        if (!(curvature > 0)) {
            changes.clear();
            return;
        }
        compliance = memory > 0 ? curvature / dot(gradient, gradient) : dot(step, step) / curvature;
        changes.add(0, new Change(step, gradient, curvature));
        changes.subList(Math.min(changes.size(), Math.max(1, memory)), changes.size())
                .clear();
    }

    /** A step whose whole length is the best guess. {@code firstLength} is in Å. */
    double[] next(double[] gradient, double firstLength) {
        if (changes.isEmpty()) {
            return scaled(gradient, compliance > 0 ? -compliance : -firstLength / Math.sqrt(dot(gradient, gradient)));
        }
        return memory > 0 ? twoLoops(gradient) : conjugate(gradient, changes.get(0));
    }

    private double[] twoLoops(double[] gradient) {
        double[] direction = scaled(gradient, -1);
        double[] weights = new double[changes.size()];
        for (int k = 0; k < weights.length; k++) {
            weights[k] = dot(changes.get(k).step, direction) / changes.get(k).curvature;
            addScaled(direction, -weights[k], changes.get(k).gradient);
        }
        direction = scaled(direction, compliance);
        for (int k = weights.length - 1; k >= 0; k--) {
            Change change = changes.get(k);
            addScaled(direction, weights[k] - dot(change.gradient, direction) / change.curvature, change.step);
        }
        return direction;
    }

    /** Hestenes and Stiefel's form, which needs only the last step. The length assumes that step's curvature. */
    private double[] conjugate(double[] gradient, Change last) {
        double[] direction = scaled(gradient, -1);
        addScaled(direction, Math.max(0, dot(gradient, last.gradient) / last.curvature), last.step);
        return scaled(direction, compliance * Math.abs(dot(gradient, direction)) / dot(direction, direction));
    }
}
