package org.debye.colvars.internal.components;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debye.colvars.internal.atoms.Group;

/** The coordinates themselves. */
final class Cartesian extends Component {
    private final Group atoms;
    private final int[] kept;

    Cartesian(Definition given) {
        atoms = uses(given.atoms());
        List<Boolean> used = Stream.of("useX", "useY", "useZ")
                .map(axis -> given.block().isOn(axis, true))
                .toList();
        kept = IntStream.range(0, atoms.positions.length)
                .filter(k -> used.get(k % 3))
                .toArray();
        if (kept.length == 0) {
            throw given.block().error("useX, useY and useZ are all off");
        }
        shape(Space.of(Space.Kind.VECTOR, kept.length));
    }

    @Override
    void compute() {
        Arrays.setAll(value, k -> atoms.positions[kept[k]]);
    }

    @Override
    void differentiate() {
        for (int k = 0; k < kept.length; k++) {
            atoms.gradient[kept[k]] += slopes[k];
        }
    }
}
