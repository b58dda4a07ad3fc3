package org.debye.pbsa.internal.surface;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.debye.core.internal.simd.Lanes;
import org.debye.pbsa.internal.grid.IntList;

/** Dots of equal weight on rings of latitude. This is pbsa's quadrature, on which published non-polar energies rest. */
public final class RingDots {
    private final double[] directions;
    private final float[][] asCaps;
    private final int count;

    /** The uncovered dots of a union of spheres, by their atoms and their ranks among the directions. */
    public record Exposed(int[] atoms, int[] dots) {}

    public RingDots(int wanted) {
        int rings = (int) Math.sqrt(Math.PI * wanted / 4);
        DoubleStream.Builder xyz = DoubleStream.builder();
        for (int ring = 1; ring <= rings; ring++) {
            double polar = Math.PI * ring / rings;
            long onRing = Math.round(2 * rings * Math.sin(polar));
            for (int k = 1; k <= onRing; k++) {
                double turn = 2 * Math.PI * k / onRing;
                xyz.add(Math.sin(polar) * Math.cos(turn))
                        .add(Math.sin(polar) * Math.sin(turn))
                        .add(Math.cos(polar));
            }
        }
        directions = xyz.build().toArray();
        count = directions.length / 3;
        asCaps = new float[5][count + Lanes.MOST];
        for (int k = 0; k < directions.length; k++) {
            asCaps[k % 3][k / 3] = (float) directions[k];
        }
        Arrays.fill(asCaps[3], 1);
    }

    public int count() {
        return count;
    }

    public double direction(int dot, int axis) {
        return directions[3 * dot + axis];
    }

    /** The area that one dot stands for on a sphere, Å². */
    public double weight(double radius) {
        return 4 * Math.PI * radius * radius / count;
    }

    /** For each atom, how many of its dots are uncovered. */
    public int[] exposedCounts(Caps caps) {
        int[] counts = new int[caps.spheres().radii().length];
        int[] covered = new int[count + Lanes.MOST];
        for (int atom : caps.spheres().members()) {
            counts[atom] = expose(caps, atom, covered);
        }
        return counts;
    }

    private int expose(Caps caps, int atom, int[] covered) {
        if (caps.isEngulfed(atom)) {
            return 0;
        }
        caps.flagCovered(atom, asCaps, count, covered);
        int exposed = count;
        for (int dot = 0; dot < count; dot++) {
            exposed += covered[dot] >> 31;
        }
        return exposed;
    }

    public Exposed exposed(Caps caps) {
        IntList atoms = new IntList(16 * caps.spheres().members().length);
        IntList dots = new IntList(16 * caps.spheres().members().length);
        int[] covered = new int[count + Lanes.MOST];
        for (int atom : caps.spheres().members()) {
            for (int dot = 0, left = expose(caps, atom, covered); left > 0; dot++) {
                if (covered[dot] >= 0) {
                    atoms.add(atom);
                    dots.add(dot);
                    left--;
                }
            }
        }
        return new Exposed(atoms.toArray(), dots.toArray());
    }
}
