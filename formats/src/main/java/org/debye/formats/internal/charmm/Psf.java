package org.debye.formats.internal.charmm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.debye.core.Element;
import org.debye.core.InputException;
import org.debye.core.Residue;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.io.Lines;
import org.debye.formats.internal.system.AtomList;
import org.debye.formats.internal.system.Line;
import org.debye.formats.internal.system.Terms;

/** What a PSF file holds: atoms and lists of terms, without their parameters. Atoms count from 0. */
final class Psf {
    /** A lone pair and its hosts, with the three numbers that place it. */
    record LonePair(int[] atoms, double[] values) {}

    private static final Pattern HEADING = Pattern.compile("\\s*(\\d[\\d\\s]*?)\\s*!\\s*([A-Za-z]+).*");
    private static final Map<String, Integer> WIDTHS =
            Map.of("NBOND", 2, "NTHETA", 3, "NPHI", 4, "NIMPHI", 4, "NCRTERM", 8);

    final Path path;
    final AtomList atoms = new AtomList();
    final List<LonePair> lonePairs = new ArrayList<>();
    final List<int[]> exclusions = new ArrayList<>();
    private final Map<String, int[]> lists = new HashMap<>();
    private final Lines lines;
    private boolean wide;

    private Psf(Lines lines) {
        this.lines = lines;
        path = lines.path();
    }

    static Psf read(Path path) {
        try (Lines lines = new Lines(path)) {
            Psf psf = new Psf(lines);
            psf.readSections();
            return psf;
        }
    }

    /** The terms of a section, such as NBOND. */
    List<int[]> terms(String tag) {
        int[] all = lists.getOrDefault(tag, new int[0]);
        int width = WIDTHS.getOrDefault(tag, 1);
        return IntStream.range(0, all.length / width)
                .mapToObj(k -> Arrays.copyOfRange(all, k * width, (k + 1) * width))
                .toList();
    }

    private void readSections() {
        List<String> flags =
                Line.split(Objects.requireNonNullElse(lines.nextFilled(), "").toUpperCase(Locale.ROOT));
        if (flags.contains("DRUDE")) {
            throw lines.error("this is a polarisable (Drude) system, which Debye does not compute");
        }
        wide = flags.contains("EXT");
        for (String text = lines.next(); text != null; text = lines.next()) {
            Matcher heading = HEADING.matcher(text);
            if (text.indexOf('!') >= 0 && heading.matches()) {
                readSection(heading.group(2).toUpperCase(Locale.ROOT), Line.of(lines, heading.group(1)));
            }
        }
        if (atoms.atoms().isEmpty()) {
            throw new InputException(path + " has no atoms; is it cut short?");
        }
        if (!lists.containsKey("NBOND") && !lines.terminated()) {
            throw lines.error("the file ends before its bonds; is it cut short?");
        }
    }

    private void readSection(String tag, Line counts) {
        int most = (int) Math.min(Integer.MAX_VALUE / 16, lines.source().mostLeft() + (1 << 21));
        if (tag.equals("NATOM")) {
            if (!atoms.atoms().isEmpty()) {
                throw lines.error("the atoms come twice");
            }
            for (int left = counts.integer(0, 1, Terms.MOST_ATOMS); left > 0; left--) {
                readAtom(next("atoms"));
            }
        } else if (WIDTHS.containsKey(tag)) {
            lists.put(tag, atomNumbers(WIDTHS.get(tag) * counts.integer(0, 0, most), tag));
        } else if (tag.equals("NNB") && counts.integer(0, 0, most) > 0) {
            readExclusions(counts.integer(0, 0, most));
        } else if (tag.equals("NUMLP")) {
            readLonePairs(counts.integer(0, 0, atoms.atoms().size()), counts.integer(1, 0, most));
        }
    }

    private String next(String what) {
        String text = lines.nextFilled();
        if (text == null || (text.indexOf('!') >= 0 && HEADING.matcher(text).matches())) {
            throw lines.error("there are fewer " + what + " than their heading says"
                    + (text == null ? "; is the file cut short?" : ""));
        }
        return text;
    }

    private void readAtom(String text) {
        Line line = Line.of(lines, text);
        // With an empty segment every field would move up, and the mass would be taken for the charge.
        if (!line.isNumber(6)
                || !line.isNumber(7)
                || line.word(7).indexOf('.') < 0
                || line.word(5).indexOf('.') >= 0) {
            Line cut = byColumns(Lines.withoutTabs(text));
            line = (cut.isNumber(6) && cut.isNumber(7))
                            || line.size() < 8
                            || line.word(5).indexOf('.') >= 0
                    ? cut
                    : line;
        }
        if (line.real(7) < 0) {
            throw line.error("the mass is negative");
        }
        atoms.add(
                line.word(4),
                line.word(5).toUpperCase(Locale.ROOT),
                Element.NONE,
                line.real(7),
                line.real(6),
                new Residue(line.word(3), line.word(1), line.word(2)));
    }

    private Line byColumns(String text) {
        List<String> words = new ArrayList<>();
        int at = 0;
        for (int width : wide ? new int[] {11, 9, 9, 9, 9} : new int[] {9, 5, 5, 5, 5}) {
            words.add(text.substring(Math.min(at, text.length()), Math.min(at + width, text.length()))
                    .strip());
            at += width;
        }
        words.addAll(Line.split(text.substring(Math.min(at, text.length()))));
        return new Line(path, lines.number(), words);
    }

    private int[] atomNumbers(int count, String tag) {
        return Arrays.stream(
                        integers(count, tag, index -> 1, index -> atoms.atoms().size()))
                .map(atom -> atom - 1)
                .toArray();
    }

    private int[] integers(int count, String tag, IntUnaryOperator least, IntUnaryOperator most) {
        IntStream.Builder values = IntStream.builder();
        int width = wide ? 10 : 8;
        for (int done = 0; done < count; ) {
            String text = next(tag + " entries");
            Line line = Line.of(lines, text);
            if (line.words().stream().anyMatch(word -> word.length() > width)) {
                line = new Line(path, lines.number(), Line.split(text.replaceAll("(.{" + width + "})", "$1 ")));
            }
            if (done + line.size() > count) {
                throw line.error("there are more " + tag + " entries than their heading says");
            }
            for (int k = 0; k < line.size(); k++, done++) {
                values.add(line.integer(k, least.applyAsInt(done), most.applyAsInt(done)));
            }
        }
        return values.build().toArray();
    }

    private void readExclusions(int count) {
        int size = atoms.atoms().size();
        int[] values = integers(count + size, "NNB", k -> k < count ? 1 : 0, k -> k < count ? size : count);
        for (int atom = 0, at = 0; atom < size; atom++) {
            for (; at < values[count + atom]; at++) {
                exclusions.add(new int[] {atom, values[at] - 1});
            }
        }
    }

    private void readLonePairs(int count, int listed) {
        List<Line> entries = new ArrayList<>();
        while (entries.size() < count) {
            entries.add(Line.of(lines, next("lone pairs")));
        }
        int[] members = atomNumbers(listed, "NUMLPH");
        for (Line entry : entries) {
            int hosts = entry.integer(0, 0, listed);
            if (hosts != 2 && hosts != 3) {
                throw entry.error("a lone pair with " + Words.count(hosts, "host")
                        + " is not supported; it must have two or three");
            }
            int from = entry.integer(1, 1, listed - hosts) - 1;
            lonePairs.add(new LonePair(Arrays.copyOfRange(members, from, from + hosts + 1), entry.reals(3, 3)));
        }
    }
}
