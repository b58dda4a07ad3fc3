package org.debye.colvars.internal.components;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.debye.colvars.internal.atoms.Group;
import org.debye.colvars.internal.atoms.Vec;
import org.debye.core.internal.periodic.Lattice;
import org.jspecify.annotations.Nullable;

/**
 * A function of some groups and of other components. Gradients run backwards: the caller sets {@link #slopes}, the derivatives of
 * something by this value, and {@link #push} carries them to the atoms.
 */
public abstract class Component {
    static final double DEGREES = 180 / Math.PI;

    public Space space = Space.SCALAR;
    public double[] value = new double[1];
    public double[] slopes = new double[1];

    boolean takesImages = true;

    @Nullable
    Lattice cell;

    private final List<Group> groups = new ArrayList<>();
    private final List<Component> parts = new ArrayList<>();

    /** Sets the value from the groups and parts. */
    abstract void compute();

    /** Adds to the gradients of the groups and to the slopes of the parts. */
    abstract void differentiate();

    final void shape(Space chosen) {
        space = chosen;
        value = new double[chosen.size()];
        slopes = new double[chosen.size()];
    }

    final Group uses(Group group) {
        groups.add(group);
        return group;
    }

    final <T extends Component> T uses(T part) {
        parts.add(part);
        return part;
    }

    /** The shortest image of a vector. */
    final Vec between(Vec from, Vec to) {
        Vec plain = to.minus(from);
        return cell == null ? plain : plain.plus(Vec.at(cell.shortening(plain.x(), plain.y(), plain.z()), 0));
    }

    /** From centre to centre. */
    final Vec between(Group from, Group to) {
        return between(from.centre(), to.centre());
    }

    /** Adds a gradient by the vector between two centres. */
    static void pullApart(Group from, Group to, Vec slope) {
        to.pullCentre(slope);
        from.pullCentre(slope.times(-1));
    }

    public final void measure(double[] xyz, @Nullable Lattice lattice) {
        cell = takesImages ? lattice : null;
        for (Group group : groups) {
            group.load(xyz);
        }
        for (Component part : parts) {
            part.measure(xyz, cell);
        }
        compute();
        if (space.period() > 0) {
            space.settle(value);
        }
    }

    /** Adds the slopes times the gradient, at the positions measured last, and clears the slopes. */
    public final void push(double[] all) {
        if (Space.dot(slopes, slopes) != 0) {
            differentiate();
            for (Group group : groups) {
                group.unload(all);
            }
            for (Component part : parts) {
                part.push(all);
            }
            Arrays.fill(slopes, 0);
        }
    }

    /** Some may repeat. */
    public final IntStream atomsUsed() {
        return IntStream.concat(
                groups.stream().flatMapToInt(Group::atomsUsed), parts.stream().flatMapToInt(Component::atomsUsed));
    }
}
