package org.debye.core.internal.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** For each atom, its partners in a table of pairs, ascending and without repeats. Immutable. */
public final class Adjacency {
    private final int[][] partners;

    Adjacency(int atomCount, TermTable pairs) {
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
