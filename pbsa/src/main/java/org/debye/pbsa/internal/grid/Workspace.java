package org.debye.pbsa.internal.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.debye.core.Precision;
import org.debye.core.internal.threads.Team;

/** What one series of solves works with: its kernels, its threads, and large arrays that each solve takes over from the last. */
public final class Workspace {
    private final Precision precision;
    private final Team team;
    private final boolean manySurfaces;
    private final List<float[]> arrays = new ArrayList<>();
    private int used;

    /** {@code manySurfaces} says that there is enough work on surfaces to repay compiling their kernels. */
    public Workspace(Precision precision, Team team, boolean manySurfaces) {
        this.manySurfaces = manySurfaces;
        this.precision = precision;
        this.team = team;
    }

    public boolean usesVectors() {
        return precision == Precision.SINGLE;
    }

    public boolean usesVectorsForSurfaces() {
        return usesVectors() && manySurfaces;
    }

    public Team team() {
        return team;
    }

    /** An array whose first {@code length} entries are 0. It may be longer. */
    public float[] floats(int length) {
        boolean reused = used < arrays.size() && arrays.get(used).length >= length;
        float[] array = unclearedFloats(length);
        Arrays.fill(array, 0, reused ? length : 0, 0);
        return array;
    }

    /** The same with whatever it last held. */
    public float[] unclearedFloats(int length) {
        if (used == arrays.size()) {
            arrays.add(new float[length]);
        } else if (arrays.get(used).length < length) {
            // Frames differ a little in size, so leave room. The old array is let go first.
            arrays.set(used, new float[0]);
            arrays.set(used, new float[(int) Math.min(Integer.MAX_VALUE - 8, length * 1.15)]);
        }
        return arrays.get(used++);
    }

    /** Takes back all the arrays that were handed out. */
    public void reset() {
        used = 0;
    }
}
