package org.debye.colvars;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.debye.colvars.internal.Course;
import org.debye.colvars.internal.atoms.Sources;
import org.debye.colvars.internal.atoms.Vec;
import org.debye.colvars.internal.biases.Bath;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.Frame;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.core.Topology;
import org.debye.formats.Topologies;
import org.debye.formats.Trajectories;

/** The shipped complex, with configurations and reference structures written to a test's folder. */
final class Fixtures {
    static final Path DATA = Path.of(System.getProperty("debye.root"), "data", "mdm2-p53");
    static final Topology COMPLEX = Topologies.read(DATA.resolve("complex.prmtop"));
    static final Potential NOTHING = new Potential() {
        @Override
        public Energies energy(Coordinates positions) {
            return Energies.ZERO;
        }

        @Override
        public Energies energyAndForces(Coordinates positions, Forces forces) {
            return Energies.ZERO;
        }
    };

    private static final Coordinates START = Trajectories.firstFrame(DATA.resolve("complex.rst7"), COMPLEX);

    private Fixtures() {}

    static Coordinates shaken(long seed, double size) {
        Random random = new Random(seed);
        return Coordinates.wrap(Arrays.stream(START.array())
                .map(x -> x + size * random.nextGaussian())
                .toArray());
    }

    /** Each | becomes a line break. */
    static Path write(Path folder, String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text.replace('|', '\n'));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void writeXyz(Path folder, String name, Coordinates positions) {
        write(
                folder,
                name,
                positions.atomCount() + "||"
                        + IntStream.range(0, positions.atomCount())
                                .mapToObj(k -> Vec.at(positions.array(), k))
                                .map(at -> "X " + at.x() + " " + at.y() + " " + at.z() + "|")
                                .collect(Collectors.joining()));
    }

    static Course course(Path folder, String text, Precision precision) {
        return Course.read(
                write(folder, "test.colvars", text), new Sources(COMPLEX, precision, folder), new Bath(300, 2, 1));
    }

    static Course course(Path folder, String text) {
        return course(folder, text, Precision.DOUBLE);
    }

    /** The values of all columns at the present step. */
    static double[] row(Course course) {
        return course.config.columns().stream()
                .flatMapToDouble(column -> Arrays.stream(column.values().get()))
                .toArray();
    }

    static double[] observe(Course course, long step, Coordinates positions) {
        course.setStepsDone(step);
        course.observe(new Frame(positions, null));
        return row(course);
    }

    /** The first atom at the origin, and the second at x, y and z. */
    static Coordinates pair(double... second) {
        Coordinates positions = shaken(0, 0);
        Arrays.fill(positions.array(), 0, 6, 0);
        System.arraycopy(second, 0, positions.array(), 3, second.length);
        return positions;
    }
}
