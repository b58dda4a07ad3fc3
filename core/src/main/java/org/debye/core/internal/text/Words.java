package org.debye.core.internal.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Pieces of messages. */
public final class Words {
    private static final int LONGEST_QUOTE = 60;

    private Words() {}

    /** The user's own text in quotes, shortened, and with no control characters to upset a terminal. */
    public static String quote(String text) {
        String shown = text.strip();
        shown = shown.length() > LONGEST_QUOTE ? shown.substring(0, LONGEST_QUOTE) + "..." : shown;
        return "\"" + shown.replace('\t', ' ').replaceAll("\\p{Cc}", "?") + "\"";
    }

    /** Such as "1 frame" or "2 frames". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Ascending indices from 0 as numbers from 1: "1-3,7". */
    public static String ranges(int[] indices) {
        StringJoiner text = new StringJoiner(",");
        int first = 0;
        for (int k = 0; k < indices.length; k++) {
            if (k + 1 == indices.length || indices[k + 1] != indices[k] + 1) {
                text.add((first == k ? "" : (indices[first] + 1) + "-") + (indices[k] + 1));
                first = k + 1;
            }
        }
        return text.toString();
    }

    /** The first few items, and how many more there are. */
    public static String some(Collection<String> items, int most) {
        String shown = items.stream().limit(most).collect(Collectors.joining(", "));
        return items.size() > most ? shown + " and " + (items.size() - most) + " more" : shown;
    }

    /** The candidate that a mistyped word most likely stands for. */
    public static Optional<String> closest(String word, Collection<String> candidates) {
        int limit = Math.min(3, Math.max(1, word.length() / 3));
        return candidates.stream()
                .filter(candidate ->
                        Math.abs(candidate.length() - word.length()) <= limit && edits(word, candidate) <= limit)
                .min(Comparator.comparingInt(candidate -> edits(word, candidate)));
    }

    /** Insertions, deletions, changes and swaps of neighbours, ignoring case. */
    private static int edits(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
