package org.debye.cli.internal.mmpbsa;

import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.debye.core.Coordinates;
import org.debye.core.InputException;
import org.debye.core.Residue;
import org.debye.core.Topology;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.debye.mmpbsa.Binding;

/** Reads a choice of residues: all, a list of numbers, chains with their own numbers, or those near the other partner. */
final class ResidueChoice {
    private static final Pattern WITHIN = Pattern.compile("(?i)within[\\s=:]*(.*?)\\s*(?:Å|A)?");
    private static final Pattern RANGE = Pattern.compile("(?:(\\w+)/)?(\\d{1,9}[A-Za-z]?)(?:-(\\d{1,9}[A-Za-z]?))?");

    private ResidueChoice() {}

    /** Indices from 0, ascending. Throws {@link IllegalArgumentException}. */
    static int[] parse(String typed, Binding binding, Supplier<Coordinates> firstFrame) {
        Topology complex = binding.complex();
        String text = typed.strip().replaceFirst("^:", "");
        Matcher within = WITHIN.matcher(text);
        if (text.isEmpty() || text.equalsIgnoreCase("all")) {
            return IntStream.range(0, complex.residues().size()).toArray();
        }
        if (within.matches()) {
            return near(within.group(1), binding, firstFrame);
        }
        IntStream.Builder chosen = IntStream.builder();
        String chain = "";
        for (String piece : text.replaceAll("\\s*([-/])\\s*", "$1").split("[,;\\s]+", -1)) {
            Matcher range = RANGE.matcher(piece);
            if (range.matches()) {
                chain = Objects.requireNonNullElse(range.group(1), chain);
                int first = find(complex, chain, range.group(2));
                int last = range.group(3) == null ? first : find(complex, chain, range.group(3));
                if (last < first) {
                    throw new IllegalArgumentException("the range " + piece + " runs backwards");
                }
                IntStream.rangeClosed(first, last).forEach(chosen);
            } else if (!piece.isEmpty()) {
                throw new IllegalArgumentException(
                        "expected residues such as 1-10,15 or 'within 6', not " + Words.quote(piece));
            }
        }
        return chosen.build().sorted().distinct().toArray();
    }

    private static int[] near(String typed, Binding binding, Supplier<Coordinates> firstFrame) {
        double distance = Numbers.parse(typed);
        if (!(distance > 0) || binding.partners().isEmpty()) {
            throw new IllegalArgumentException(
                    distance > 0
                            ? "'within' needs a ligand; give a list of residues"
                            : "'within' takes a distance in Å, not " + Words.quote(typed));
        }
        int[] found = binding.interfaceResidues(firstFrame.get(), distance);
        if (found.length == 0) {
            throw new IllegalArgumentException(
                    "in the first frame, no residue lies within " + typed + " Å of the other partner");
        }
        return found;
    }

    private static int find(Topology complex, String chain, String number) {
        int count = complex.residues().size();
        return IntStream.range(0, count)
                .filter(k -> chain.isEmpty()
                        ? number.replaceFirst("^0+", "").equals(Integer.toString(k + 1))
                        : (complex.residues().get(k).chain().equals(chain)
                                        || complex.residues().get(k).chain().equals("PRO" + chain))
                                && complex.residues().get(k).id().equals(number))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(complex.source() + " has no residue "
                        + (chain.isEmpty() ? "" : chain + "/") + number + "; number them from 1 to " + count
                        + (chain.isEmpty()
                                ? ""
                                : ", or by the chains "
                                        + complex.residues().stream()
                                                .map(Residue::chain)
                                                .filter(name -> !name.isEmpty())
                                                .distinct()
                                                .limit(20)
                                                .toList())));
    }

    static int[] ofFlag(String flag, String typed, Binding binding, Supplier<Coordinates> firstFrame) {
        try {
            return parse(typed, binding, firstFrame);
        } catch (IllegalArgumentException e) {
            throw new InputException(flag + ": " + e.getMessage(), e);
        }
    }
}
