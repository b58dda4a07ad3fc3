package org.debye.core;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;

/** Reads a mask by recursive descent. Binding, tightest first: distance, not, and, or. */
final class MaskParser {
    private static final int DEEPEST = 100;
    private static final String PUNCTUATION = ":@,&|!()<>;^";
    private static final Pattern RANGE = Pattern.compile("(\\d{1,18})(?:-(\\d{1,18}))?");

    private final String text;
    private int at;
    private boolean needsPositions;

    MaskParser(String given) {
        // Typographic dashes, primes and quotes come with text pasted from papers.
        String plain = given.replaceAll("[\u2010-\u2015\u2212]", "-")
                .replaceAll("[\u2018\u2019\u2032]", "'")
                .replaceAll("[\u201c\u201d]", "\"")
                .replace('\u00a0', ' ')
                .strip();
        text = plain.replaceAll("^(['\"])(.*)\\1$", "$2");
    }

    Mask parse() {
        MaskNode root = union(0);
        if (peek() != 0 || at < text.length()) {
            throw mistake("an operator (& or |) or a comma");
        }
        return new Mask(text, root, needsPositions);
    }

    private MaskNode union(int depth) {
        List<MaskNode> operands = new ArrayList<>();
        do {
            operands.add(intersection(depth));
        } while (accept('|'));
        return MaskNode.anyOf(operands);
    }

    private MaskNode intersection(int depth) {
        List<MaskNode> operands = new ArrayList<>();
        do {
            operands.add(negation(depth));
        } while (accept('&'));
        return MaskNode.allOf(operands);
    }

    private MaskNode negation(int depth) {
        checkDepth(depth);
        if (accept('!')) {
            return MaskNode.not(negation(depth + 1));
        }
        MaskNode node = primary(depth);
        for (int chained = depth; peek() == '<' || peek() == '>'; chained++) {
            checkDepth(chained);
            node = distance(node);
        }
        return node;
    }

    private MaskNode distance(MaskNode operand) {
        boolean beyond = text.charAt(at++) == '>';
        boolean wholeResidues = accept(':');
        if (!wholeResidues && !accept('@')) {
            throw mistake(": or @ and a distance");
        }
        int start = at;
        double distance = Numbers.parse(word());
        if (!(distance >= 0)) {
            at = start;
            throw mistake("a distance in Å");
        }
        needsPositions = true;
        MaskNode near = MaskNode.near(operand, distance, wholeResidues);
        return beyond ? MaskNode.not(near) : near;
    }

    private MaskNode primary(int depth) {
        List<MaskNode> parts = new ArrayList<>();
        if (accept('(')) {
            parts.add(union(depth + 1));
            if (!accept(')')) {
                throw mistake("a closing bracket");
            }
        } else if (accept('*')) {
            parts.add(MaskNode.everything());
        } else if (accept(':')) {
            parts.add(list(MaskName.Field.RESIDUE));
        }
        if (accept('@')) {
            parts.add(list(
                    accept('%') ? MaskName.Field.TYPE : accept('/') ? MaskName.Field.ELEMENT : MaskName.Field.ATOM));
        }
        if (parts.isEmpty()) {
            throw mistake(": and residues (:LIG, :1-10) or @ and atoms (@CA)");
        }
        return MaskNode.allOf(parts);
    }

    private MaskNode list(MaskName.Field field) {
        List<MaskNode> items = new ArrayList<>();
        do {
            // People repeat the colon: ":WAT,:Na+".
            if (!items.isEmpty() && field == MaskName.Field.RESIDUE) {
                accept(':');
            }
            items.add(item(field));
        } while (accept(','));
        return MaskNode.anyOf(items);
    }

    private MaskNode item(MaskName.Field field) {
        int start = at;
        String word = word();
        while (word.matches("\\d+") ? peek() == '-' : word.matches("\\d+-") && Character.isDigit(peek())) {
            word += word(); // A range typed with blanks: "1 - 10".
        }
        if (word.isEmpty() || word.matches("\\d+-|-\\d+|\\d+(-\\d+){2,}")) {
            at = start;
            throw mistake("a name, a number or a range such as 1-10");
        }
        Matcher range = RANGE.matcher(word);
        if (field == MaskName.Field.TYPE || field == MaskName.Field.ELEMENT || !range.matches()) {
            return new MaskName(field, word);
        }
        long first = Long.parseLong(range.group(1));
        long last = range.group(2) == null ? first : Long.parseLong(range.group(2));
        if (first < 1 || last < first) {
            at = start;
            throw mistake("numbers from 1, the lower first");
        }
        return MaskNode.numbered(field == MaskName.Field.RESIDUE, first, last);
    }

    private String word() {
        peek();
        int start = at;
        while (at < text.length()
                && !Character.isWhitespace(text.charAt(at))
                && PUNCTUATION.indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return text.substring(start, at);
    }

    /** The next character that is not a blank; 0 at the end. */
    private char peek() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : 0;
    }

    private boolean accept(char expected) {
        boolean found = peek() == expected;
        at += found ? 1 : 0;
        return found;
    }

    private void checkDepth(int depth) {
        if (depth > DEEPEST) {
            throw new InputException("the mask " + Words.quote(text) + " is nested more than " + DEEPEST + " deep");
        }
    }

    private InputException mistake(String expected) {
        String found = peek() == 0 ? "at its end" : "at " + Words.quote(text.substring(at));
        return new InputException("cannot read the mask " + Words.quote(text) + " " + found + ": expected " + expected);
    }
}
