package org.debye.core.internal.terms;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Force-field terms of one kind: for each, a fixed number of atoms and of parameters. Immutable. */
public final class TermTable {
    private final int width;
    private final int parameterCount;
    private final int[] atoms;
    private final double[] parameters;

    private TermTable(int width, int parameterCount, int[] atoms, double[] parameters) {
        this.width = width;
        this.parameterCount = parameterCount;
        this.atoms = atoms;
        this.parameters = parameters;
    }

    public int size() {
        return atoms.length / width;
    }

    /** How many atoms a term has. */
    public int width() {
        return width;
    }

    public int atom(int term, int place) {
        return atoms[term * width + place];
    }

    public double parameter(int term, int place) {
        return parameters[term * parameterCount + place];
    }

    /** The atoms of every term, with repeats. */
    public IntStream atoms() {
        return Arrays.stream(atoms);
    }

    /** These terms and then those of a table with as many atoms and parameters. */
    public TermTable followedBy(TermTable other) {
        return other.size() == 0
                ? this
                : new TermTable(
                        width,
                        parameterCount,
                        IntStream.concat(atoms(), other.atoms()).toArray(),
                        DoubleStream.concat(Arrays.stream(parameters), Arrays.stream(other.parameters))
                                .toArray());
    }

    /** The terms that pass a test on their index. */
    public TermTable filter(IntPredicate keep) {
        return rebuilt(keep, atom -> atom);
    }

    /** The terms whose atoms all have a new index, which is −1 for the others. */
    TermTable renumbered(int[] newIndex) {
        IntPredicate survives = term -> {
            for (int place = 0; place < width; place++) {
                if (newIndex[atom(term, place)] < 0) {
                    return false;
                }
            }
            return true;
        };
        return rebuilt(survives, atom -> newIndex[atom]);
    }

    private TermTable rebuilt(IntPredicate keep, IntUnaryOperator rename) {
        int[] keptAtoms = new int[atoms.length];
        double[] keptParameters = new double[parameters.length];
        int kept = 0;
        for (int term = 0; term < size(); term++) {
            if (keep.test(term)) {
                for (int place = 0; place < width; place++) {
                    keptAtoms[kept * width + place] = rename.applyAsInt(atom(term, place));
                }
                System.arraycopy(
                        parameters, term * parameterCount, keptParameters, kept * parameterCount, parameterCount);
                kept++;
            }
        }
        return new TermTable(
                width,
                parameterCount,
                Arrays.copyOf(keptAtoms, kept * width),
                Arrays.copyOf(keptParameters, kept * parameterCount));
    }

    /** Whether both hold the same terms, in any order and read from either end. */
    boolean isEquivalentTo(TermTable other) {
        return Arrays.equals(sortedDigests(), other.sortedDigests());
    }

    private long[] sortedDigests() {
        long[] digests = new long[size()];
        for (int term = 0; term < digests.length; term++) {
            boolean reversed = width <= 4 && atom(term, 0) > atom(term, width - 1);
            long digest = 0;
            for (int place = 0; place < width; place++) {
                digest = mix(digest, atom(term, reversed ? width - 1 - place : place));
            }
            for (int place = 0; place < parameterCount; place++) {
                digest = mix(digest, Double.doubleToLongBits(parameter(term, place)));
            }
            digests[term] = digest;
        }
        Arrays.sort(digests);
        return digests;
    }

    private static long mix(long digest, long value) {
        long mixed = (digest + value + 1) * 0x9E3779B97F4A7C15L;
        return mixed ^ (mixed >>> 29);
    }

    /** Collects terms one by one. */
    public static final class Builder {
        private final int width;
        private final int parameterCount;
        private int[] atoms = new int[0];
        private double[] parameters = new double[0];
        private int size;

        public Builder(TermKind kind) {
            width = kind.atoms;
            parameterCount = kind.parameters;
        }

        public Builder add(int[] termAtoms, double... termParameters) {
            if (termAtoms.length != width || termParameters.length != parameterCount) {
                throw new IllegalArgumentException(
                        "a term of this kind has " + width + " atoms and " + parameterCount + " parameters");
            }
            if (size * width == atoms.length) {
                atoms = Arrays.copyOf(atoms, (2 * size + 16) * width);
                parameters = Arrays.copyOf(parameters, (2 * size + 16) * parameterCount);
            }
            System.arraycopy(termAtoms, 0, atoms, size * width, width);
            System.arraycopy(termParameters, 0, parameters, size * parameterCount, parameterCount);
            size++;
            return this;
        }

        /** Adds a table's terms for atoms that come so many places later. */
        public void addShifted(TermTable table, int shift) {
            for (int term = 0; term < table.size(); term++) {
                int[] shifted = new int[width];
                for (int place = 0; place < width; place++) {
                    shifted[place] = table.atom(term, place) + shift;
                }
                add(shifted, Arrays.copyOfRange(table.parameters, term * parameterCount, (term + 1) * parameterCount));
            }
        }

        public TermTable build() {
            return new TermTable(
                    width,
                    parameterCount,
                    Arrays.copyOf(atoms, size * width),
                    Arrays.copyOf(parameters, size * parameterCount));
        }
    }
}
