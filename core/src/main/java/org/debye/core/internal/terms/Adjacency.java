package org.debye.core.internal.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** For each atom, its partners in a table of pairs, ascending and without repeats. Immutable. */
public final class Adjacency {
    private final int[][] partners;

    public Adjacency(int atomCount, TermTable pairs) {
        int[] counts = new int[atomCount];
        for (int k = 0; k < pairs.size(); k++) {
            counts[pairs.atom(k, 0)]++;
            counts[pairs.atom(k, 1)]++;
        }
        partners = new int[atomCount][];
        Arrays.setAll(partners, i -> new int[counts[i]]);
        for (int k = 0; k < pairs.size(); k++) {
            int i = pairs.atom(k, 0);
            int j = pairs.atom(k, 1);
            partners[i][--counts[i]] = j;
            partners[j][--counts[j]] = i;
        }
        Arrays.setAll(partners, i -> sortedDistinct(partners[i]));
    }

    /** The backing array, which must not be changed. */
    public int[] of(int atom) {
        return partners[atom];
    }

    /** Takes a pair of atoms and the number of bonds on the shortest path between them. */
    public interface PathVisitor {
        void visit(int atom, int other, int bonds);
    }

    /** Visits each pair that is at most so many bonds apart, once, the lower atom first. */
    public void forEachWithin(int mostBonds, PathVisitor visitor) {
        int[] seenFrom = new int[partners.length];
        int[] queue = new int[partners.length];
        for (int root = 0; root < partners.length; root++) {
            queue[0] = root;
            seenFrom[root] = root + 1;
            int size = 1;
            for (int bonds = 1, head = 0; bonds <= mostBonds && head < size; bonds++) {
                for (int end = size; head < end; head++) {
                    for (int next : partners[queue[head]]) {
                        if (seenFrom[next] != root + 1) {
                            seenFrom[next] = root + 1;
                            queue[size++] = next;
                            if (next > root) {
                                visitor.visit(root, next, bonds);
                            }
                        }
                    }
                }
            }
        }
    }

    /** The connected groups, each in breadth-first order from its lowest atom. */
    public List<int[]> components() {
        List<int[]> components = new ArrayList<>();
        boolean[] seen = new boolean[partners.length];
        int[] queue = new int[partners.length];
        for (int root = 0; root < partners.length; root++) {
            if (seen[root]) {
                continue;
            }
            int size = 1;
            queue[0] = root;
            seen[root] = true;
            for (int head = 0; head < size; head++) {
                for (int next : partners[queue[head]]) {
                    if (!seen[next]) {
                        seen[next] = true;
                        queue[size++] = next;
                    }
                }
            }
            components.add(Arrays.copyOf(queue, size));
        }
        return components;
    }

    private static int[] sortedDistinct(int[] values) {
        Arrays.sort(values);
        int size = 0;
        for (int value : values) {
            if (size == 0 || values[size - 1] != value) {
                values[size++] = value;
            }
        }
        return size == values.length ? values : Arrays.copyOf(values, size);
    }
}
