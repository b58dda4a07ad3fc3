package org.debye.formats.internal.pdb;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
    private static final Pattern NUMBERED = Pattern.compile(".*\\d[A-Za-z]?");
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
                Residue residue = residue(fields.labels);
                if (residues.isEmpty() || !same(residue, residues.get(residues.size() - 1))) {
                    residues.add(residue);
                }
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

    private static @Nullable Fields split(String line) {
        String text = line.strip();
        List<String> words = new ArrayList<>();
        StringTokenizer blankParted =
                new StringTokenizer(text.substring(text.regionMatches(true, 0, "HETATM", 0, 6) ? 6 : 4));
        while (blankParted.hasMoreTokens()) {
            String word = blankParted.nextToken();
            int point = word.indexOf('.');
            if (point < 0 || (point == word.lastIndexOf('.') && word.indexOf('-', 1) < 0 && word.indexOf('+', 1) < 0)) {
                words.add(word);
                continue;
            }
            for (String piece : SIGN_AFTER_DIGIT.split(word, -1)) {
                String rest = piece;
                for (Matcher pair = TOUCHING.matcher(rest); pair.matches(); pair = TOUCHING.matcher(rest)) {
                    words.add(pair.group(1));
                    rest = pair.group(2);
                }
                words.add(rest);
            }
        }
        int end = words.size();
        for (int trailing = 0;
                trailing < 2 && end > 0 && SYMBOL.matcher(words.get(end - 1)).matches();
                trailing++) {
            end--; // An element, and perhaps a segment.
        }
        if (end < 8) {
            return null;
        }
        List<String> labels = new ArrayList<>(words.subList(0, end - 5));
        double[] numbers =
                words.subList(end - 5, end).stream().mapToDouble(Numbers::parse).toArray();
        // With a number missing, the residue's number would be taken for x.
        boolean numbered = labels.subList(2, labels.size()).stream()
                .anyMatch(label -> NUMBERED.matcher(label).matches());
        boolean shifted = words.get(end - 5).indexOf('.') < 0
                && words.get(end - 4).indexOf('.') >= 0
                && (labels.size() < 4
                        || !RESIDUE_NUMBER
                                .matcher(labels.get(labels.size() - 1))
                                .matches());
        boolean surplus =
                labels.stream().anyMatch(label -> label.indexOf('.') >= 0 && !Double.isNaN(Numbers.parse(label)));
        if (!numbered || shifted || surplus || Arrays.stream(numbers).anyMatch(Double::isNaN)) {
            return null;
        }
        if (labels.get(1).length() > 4 && (labels.size() == 3 || labels.get(2).length() == 1)) {
            String joined = labels.remove(1); // A four-letter name that touches its residue's.
            int cut = Math.max(joined.length() - 4, Math.min(4, joined.length() - 3));
            labels.addAll(1, List.of(joined.substring(0, cut), joined.substring(cut)));
        }
        return new Fields(labels, numbers);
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
        String letters = name.replaceAll("[^A-Za-z]", "");
        boolean twoLetters =
                letters.equalsIgnoreCase(residue.replaceAll("[^A-Za-z]", "")) || letters.matches("(?i)cl|br");
        String symbol = letters.substring(0, Math.min(letters.length(), twoLetters ? 2 : 1));
        return IntStream.rangeClosed(1, Element.HEAVIEST)
                .mapToObj(Element::new)
                .filter(element -> element.symbol().equalsIgnoreCase(symbol))
                .findFirst()
                .orElse(Element.NONE);
    }
}
