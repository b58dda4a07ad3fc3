package org.debye.formats.internal.pdb;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.debye.core.Atom;
import org.debye.core.Coordinates;
import org.debye.core.Element;
import org.debye.core.InputException;
import org.debye.core.Residue;
import org.debye.core.Topology;
import org.debye.core.internal.terms.Interactions;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.io.Lines;
import org.jspecify.annotations.Nullable;

/** The atoms of a PQR file, with their charges, radii and positions. */
public record Pqr(Topology topology, Coordinates positions) {
    private static final Pattern PDB_COLUMNS =
            Pattern.compile(".{30}(.{4}\\.\\d{3}){3}(\\s*|.{3}\\.\\d\\d(\\s*|.{3}\\.\\d\\d(\\s.*)?)|\\s{12}.*)");
    private static final Pattern SYMBOL = Pattern.compile("[A-Za-z][\\w+*'-]*");
    private static final Pattern SIGN_AFTER_DIGIT = Pattern.compile("(?<=[\\d.])(?=[-+][\\d.])");
    private static final Pattern TOUCHING = Pattern.compile("([-+]?\\d*\\.\\d{3})(\\d{3,}\\..*)");
    private static final Pattern RESIDUE_NUMBER = Pattern.compile("([A-Za-z]?)(-?\\d+[A-Za-z]?)");

    /** A line's words before its five numbers, and those numbers. */
    private record Fields(List<String> labels, double[] numbers) {}

    public static Pqr read(Path path) {
        List<Atom> atoms = new ArrayList<>();
        List<Residue> residues = new ArrayList<>();
        Map<String, Element> elements = new HashMap<>();
        DoubleStream.Builder xyz = DoubleStream.builder();
        try (Lines lines = new Lines(path)) {
            boolean closed = false;
            List<String> lastLabels = List.of();
            for (String line = lines.next(); line != null; line = lines.next()) {
                closed |= !atoms.isEmpty() && line.regionMatches(true, 0, "ENDMDL", 0, 6);
                if (!PdbFrames.isAtom(line)) {
                    continue;
                }
                if (closed) {
                    throw lines.error("a second model starts here, but a PQR file must hold one structure");
                }
                Fields fields = split(line);
                if (fields == null) {
                    throw lines.error(
                            "expected an atom's number, name, residue and residue number, then x, y, z, charge and radius; found "
                                    + Words.quote(line.replaceAll("\\s+", " ")));
                }
                double[] numbers = fields.numbers;
                if (numbers[4] < 0) {
                    throw lines.error("the radius " + Numbers.plain(numbers[4])
                            + " is negative; the last two numbers must be the charge and then the radius");
                }
                List<String> residueLabels = fields.labels.subList(2, fields.labels.size());
                if (!residueLabels.equals(lastLabels)) {
                    Residue next = residue(fields.labels);
                    if (residues.isEmpty() || !same(next, residues.get(residues.size() - 1))) {
                        residues.add(next);
                    }
                    lastLabels = residueLabels;
                }
                Residue residue = residues.get(residues.size() - 1);
                String name = fields.labels.get(1);
                Element element =
                        elements.computeIfAbsent(name + " " + residue.name(), key -> element(name, residue.name()));
                atoms.add(new Atom(
                        name, name, element, element.mass(), numbers[3], numbers[4], Double.NaN, residues.size() - 1));
                xyz.add(numbers[0]).add(numbers[1]).add(numbers[2]);
            }
            if (lines.source().brokenOff()) {
                throw lines.error("the gzip data are cut short");
            }
        }
        if (atoms.isEmpty()) {
            throw new InputException(path + " has no ATOM or HETATM lines");
        }
        return new Pqr(
                new Topology(path.toString(), atoms, residues, "", null, Interactions.none(atoms.size())),
                Coordinates.wrap(xyz.build().toArray()));
    }

    /** Whether an atom line has a charge and a radius, rather than a PDB file's occupancy and B-factor. */
    public static boolean recognises(String line) {
        return !PDB_COLUMNS.matcher(line).matches() && split(line) != null;
    }

    /** Whether a file's first atom is laid out as in a PDB file. */
    public static boolean isPdbColumns(Path path) {
        try (Lines lines = new Lines(path)) {
            String line = lines.next();
            while (line != null && !PdbFrames.isAtom(line)) {
                line = lines.next();
            }
            return line != null && PDB_COLUMNS.matcher(line).matches();
        }
    }

    /** Streams and patterns are kept for odd lines, since a file is read before any of this is compiled. */
    private static @Nullable Fields split(String line) {
        List<String> words = words(line.strip());
        int end = words.size();
        for (int trailing = 0; trailing < 2 && end > 0 && isSymbol(words.get(end - 1)); trailing++) {
            end--; // An element, and perhaps a segment.
        }
        if (end < 8) {
            return null;
        }
        double[] numbers = new double[5];
        for (int k = 0; k < 5; k++) {
            numbers[k] = Numbers.parse(words.get(end - 5 + k));
            if (Double.isNaN(numbers[k])) {
                return null;
            }
        }
        List<String> labels = new ArrayList<>(words.subList(0, end - 5));
        // With a number missing, the residue's number would be taken for x.
        boolean numbered = false;
        boolean surplus = false;
        for (int k = 0; k < labels.size(); k++) {
            String label = labels.get(k);
            numbered |= k >= 2 && endsLikeAResidueNumber(label);
            surplus |= label.indexOf('.') >= 0 && !Double.isNaN(Numbers.parse(label));
        }
        boolean shifted = words.get(end - 5).indexOf('.') < 0
                && words.get(end - 4).indexOf('.') >= 0
                && (labels.size() < 4
                        || !RESIDUE_NUMBER
                                .matcher(labels.get(labels.size() - 1))
                                .matches());
        if (!numbered || shifted || surplus) {
            return null;
        }
        if (labels.get(1).length() > 4 && (labels.size() == 3 || labels.get(2).length() == 1)) {
            String joined = labels.remove(1); // A four-letter name that touches its residue's.
            int cut = Math.max(joined.length() - 4, Math.min(4, joined.length() - 3));
            labels.addAll(1, List.of(joined.substring(0, cut), joined.substring(cut)));
        }
        return new Fields(labels, numbers);
    }

    /** Those after the record's name, with numbers that touch taken apart. */
    private static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        char[] letters = text.toCharArray();
        int start = text.regionMatches(true, 0, "HETATM", 0, 6) ? 6 : 4;
        int points = 0;
        boolean innerSign = false;
        for (int at = start; at <= letters.length; at++) {
            char letter = at < letters.length ? letters[at] : ' ';
            if (letter != ' ' && letter != '\t' && letter != '\f') {
                points += letter == '.' ? 1 : 0;
                innerSign |= at > start && (letter == '-' || letter == '+');
                continue;
            }
            if (points > (innerSign ? 0 : 1)) {
                addTouching(text.substring(start, at), words);
            } else if (at > start) {
                words.add(text.substring(start, at));
            }
            start = at + 1;
            points = 0;
            innerSign = false;
        }
        return words;
    }

    private static void addTouching(String numbers, List<String> words) {
        for (String piece : SIGN_AFTER_DIGIT.split(numbers, -1)) {
            String rest = piece;
            for (Matcher pair = TOUCHING.matcher(rest); pair.matches(); pair = TOUCHING.matcher(rest)) {
                words.add(pair.group(1));
                rest = pair.group(2);
            }
            words.add(rest);
        }
    }

    private static boolean isSymbol(String word) {
        return isLetter(word.charAt(0)) && SYMBOL.matcher(word).matches();
    }

    /** In a digit, and perhaps an insertion code. */
    private static boolean endsLikeAResidueNumber(String label) {
        int last = label.length() - 1;
        char digit = label.charAt(last > 0 && isLetter(label.charAt(last)) ? last - 1 : last);
        return digit >= '0' && digit <= '9';
    }

    private static boolean isLetter(char letter) {
        return letter < 128 && Character.isLetter(letter);
    }

    private static Residue residue(List<String> labels) {
        String rest = String.join("", labels.subList(3, labels.size()));
        if (labels.size() >= 5 && RESIDUE_NUMBER.matcher(labels.get(4)).matches()) {
            return new Residue(
                    labels.get(2), labels.get(3), rest.substring(labels.get(3).length()));
        }
        Matcher number = RESIDUE_NUMBER.matcher(rest);
        return number.matches()
                ? new Residue(labels.get(2), number.group(1), number.group(2))
                : new Residue(labels.get(2), "", rest);
    }

    private static boolean same(Residue first, Residue second) {
        return first.id().equals(second.id())
                && first.name().equals(second.name())
                && first.chain().equals(second.chain());
    }

    /** A PQR file has no masses, so the name decides: two letters for an ion named as its residue, or for Cl and Br. */
    private static Element element(String name, String residue) {
        String letters = letters(name);
        boolean twoLetters = letters.equalsIgnoreCase(letters(residue))
                || letters.equalsIgnoreCase("cl")
                || letters.equalsIgnoreCase("br");
        return Element.ofSymbol(letters.substring(0, Math.min(letters.length(), twoLetters ? 2 : 1)));
    }

    private static String letters(String name) {
        StringBuilder letters = new StringBuilder();
        for (int at = 0; at < name.length(); at++) {
            if (isLetter(name.charAt(at))) {
                letters.append(name.charAt(at));
            }
        }
        return letters.toString();
    }
}
