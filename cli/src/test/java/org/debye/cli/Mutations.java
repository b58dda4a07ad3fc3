package org.debye.cli;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Damages a file as disks, editors and people do. The same seed does the same damage. */
final class Mutations {
    private static final Pattern WORD = Pattern.compile("[-+]?\\d*\\.?\\d+([eE][-+]?\\d+)?|\\w+|\\S");
    private static final List<String> WORDS = List.of(
            "0",
            "1",
            "2",
            "-1",
            "-7",
            "99999",
            "999999999",
            "2147483647",
            "-2147483648",
            "99999999999999999999",
            "1e308",
            "-1e30",
            "1e-320",
            "1e-9",
            "0.5",
            "NaN",
            "Infinity",
            "",
            "\"",
            "'",
            "{",
            "}",
            "(",
            ")",
            "[",
            ",",
            "*",
            "$",
            "&",
            "=",
            "\\",
            "\0",
            "é",
            "-",
            ":");
    private static final int[] INTEGERS = {
        0, 1, -1, 2, 255, 1 << 16, 1 << 24, 1 << 28, Integer.MAX_VALUE, Integer.MIN_VALUE, 0x7fc00000, 0x7f7fffff
    };

    private Mutations() {}

    static byte[] of(byte[] clean, long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        boolean binary = IntStream.range(0, Math.min(clean.length, 200)).anyMatch(k -> clean[k] == 0);
        byte[] bytes = clean;
        for (int round = random.nextInt(3); round >= 0 && bytes.length > 8; round -= 2) {
            bytes = random.nextInt(12) == 0
                    ? Arrays.copyOf(bytes, random.nextInt(bytes.length))
                    : binary
                            ? inBytes(bytes, random)
                            : inText(new String(bytes, StandardCharsets.ISO_8859_1), random)
                                    .getBytes(StandardCharsets.ISO_8859_1);
        }
        return bytes;
    }

    /** Headers matter most, and come first. */
    private static int place(int length, Random random) {
        return random.nextInt(random.nextBoolean() ? length : Math.max(1, length / 8));
    }

    private static byte[] inBytes(byte[] clean, Random random) {
        byte[] bytes = clean.clone();
        int at = place(bytes.length - 4, random);
        if (random.nextInt(4) == 0) {
            bytes[at] ^= (byte) (1 << random.nextInt(8));
        } else {
            ByteBuffer.wrap(bytes)
                    .order(random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                    .putInt(at / 4 * 4, INTEGERS[random.nextInt(INTEGERS.length)]);
        }
        return bytes;
    }

    private static String inText(String text, Random random) {
        List<MatchResult> words = WORD.matcher(text).results().toList();
        if (words.isEmpty() || random.nextInt(5) == 0) {
            List<String> lines = new ArrayList<>(text.lines().toList());
            int at = place(lines.size(), random);
            switch (random.nextInt(3)) {
                case 0 -> lines.remove(at);
                case 1 -> lines.add(random.nextInt(lines.size()), lines.get(at));
                default -> Collections.swap(lines, at, random.nextInt(lines.size()));
            }
            return String.join("\n", lines) + "\n";
        }
        MatchResult word =
                words.get(random.nextInt(4) == 0 ? place(words.size(), random) : random.nextInt(words.size()));
        String next = switch (random.nextInt(12)) {
            case 0, 1 -> words.get(random.nextInt(words.size())).group().replace("/", "");
            case 2 ->
                (word.group() + (random.nextBoolean() ? " " : ""))
                        .replace("/", "")
                        .repeat(30_000);
            default -> WORDS.get(random.nextInt(random.nextBoolean() ? 17 : WORDS.size()));
        };
        // Formats with columns get the word in the room that the old one and its blanks had.
        int start = word.start();
        while (word.end() - start < next.length()
                && start > 1
                && text.charAt(start - 1) == ' '
                && text.charAt(start - 2) == ' ') {
            start--;
        }
        return text.substring(0, start)
                + " ".repeat(Math.max(0, word.end() - start - next.length()))
                + next
                + text.substring(word.end());
    }
}
