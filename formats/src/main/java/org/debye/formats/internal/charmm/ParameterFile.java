package org.debye.formats.internal.charmm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.debye.core.Element;
import org.debye.core.internal.terms.CmapGrid;
import org.debye.formats.internal.io.Lines;
import org.debye.formats.internal.system.Line;
import org.debye.formats.internal.system.Terms;

/** Reads a CHARMM topology, parameter or stream file, or one of GOMC's, into {@link Parameters}. */
final class ParameterFile {
    /** A force constant from here on means rigid, in GOMC's files. */
    static final double RIGID = 1e8;

    /** GOMC's kcal/mol per K. */
    private static final double KELVIN = 0.0019872041;

    private static final int LARGEST_MAP = 360;

    private enum Section {
        NONE,
        RESIDUES,
        SCRIPT,
        BONDS,
        ANGLES,
        DIHEDRALS,
        IMPROPERS,
        MAPS,
        WELLS,
        FIXES,
        SKIPPED
    }

    private static final Map<String, Section> HEADINGS = Map.ofEntries(
            Map.entry("ATOM", Section.NONE),
            Map.entry("BOND", Section.BONDS),
            Map.entry("ANGL", Section.ANGLES),
            Map.entry("THET", Section.ANGLES),
            Map.entry("DIHE", Section.DIHEDRALS),
            Map.entry("PHI", Section.DIHEDRALS),
            Map.entry("IMPR", Section.IMPROPERS),
            Map.entry("IMPH", Section.IMPROPERS),
            Map.entry("CMAP", Section.MAPS),
            Map.entry("NONB", Section.WELLS),
            Map.entry("NBON", Section.WELLS),
            Map.entry("NBFI", Section.FIXES),
            Map.entry("HBON", Section.SKIPPED),
            Map.entry("THOL", Section.SKIPPED),
            Map.entry("NBTH", Section.SKIPPED));

    private final Parameters target;
    private final Iterator<Line> lines;
    private final boolean mie;
    private final double unit;
    private final Set<String> dihedralsOfBlock = new HashSet<>();
    private Section section = Section.NONE;

    private ParameterFile(List<Line> all, Parameters target) {
        this.target = target;
        lines = all.iterator();
        mie = all.stream().anyMatch(line -> line.word(0).equals("NONBONDED_MIE"));
        unit = mie ? KELVIN : 1;
    }

    static void read(Path path, Parameters target) {
        List<Line> all = new ArrayList<>();
        try (Lines lines = new Lines(path)) {
            List<String> words = new ArrayList<>();
            for (String text = lines.next(); text != null; text = lines.next()) {
                int comment = text.indexOf('!');
                Line.split((comment < 0 ? text : text.substring(0, comment)).toUpperCase(Locale.ROOT)).stream()
                        .takeWhile(word -> !word.startsWith("*"))
                        .forEach(words::add);
                if (!words.isEmpty() && words.get(words.size() - 1).equals("-")) {
                    words.remove(words.size() - 1);
                } else if (!words.isEmpty()) {
                    all.add(new Line(path, lines.number(), List.copyOf(words)));
                    words.clear();
                }
            }
        }
        ParameterFile file = new ParameterFile(all, target);
        while (file.lines.hasNext()) {
            file.take(file.lines.next());
        }
    }

    private static String keyword(String word) {
        return word.substring(0, Math.min(4, word.length()));
    }

    private void take(Line line) {
        String keyword = keyword(line.word(0));
        if (keyword.equals("READ") || keyword.equals("END")) {
            String kind = line.size() > 1 ? keyword(line.word(1)) : "";
            section = kind.equals("RTF") ? Section.RESIDUES : kind.equals("PARA") ? Section.NONE : Section.SCRIPT;
            dihedralsOfBlock.clear();
        } else if (keyword.equals("MASS") && line.isNumber(1)) {
            target.typesByNumber.put(line.word(1), line.word(2));
            target.elements.put(
                    line.word(2), line.size() > 4 && line.real(3) > 0 ? Element.ofSymbol(line.word(4)) : Element.NONE);
        } else if (section == Section.NONE && keyword.matches("RESI|PRES|DECL|DEFA|AUTO")) {
            section = Section.RESIDUES;
        } else if (section != Section.RESIDUES
                && HEADINGS.containsKey(keyword)
                && (section != Section.SCRIPT || line.size() == 1)) {
            open(HEADINGS.get(keyword), line);
        } else {
            entry(line);
        }
    }

    private void open(Section next, Line line) {
        section = next;
        if (next.compareTo(Section.BONDS) >= 0
                && next.compareTo(Section.IMPROPERS) <= 0
                && line.isNumber(line.size() - 1)) {
            throw line.error("this is X-PLOR's syntax, with a keyword on each line; give the parameters in CHARMM's");
        }
        for (int k = 1; next == Section.WELLS && k < line.size(); k++) {
            if (keyword(line.word(k)).equals("E14F")) {
                target.coulombScale14 = line.real(k + 1);
            } else if (keyword(line.word(k)).equals("NBXM")) {
                target.exclusionMode = Math.abs(line.integer(k + 1, -5, 5));
            }
        }
    }

    private void entry(Line line) {
        switch (section) {
            case BONDS -> target.bonds.put(Terms.key(line.words(0, 2)), constant(line.reals(2, 2)));
            case ANGLES ->
                target.angles.put(Terms.key(line.words(0, 3)), constant(line.reals(3, line.isNumber(5) ? 4 : 2)));
            case DIHEDRALS -> dihedral(line);
            case IMPROPERS -> target.impropers.put(Terms.key(line.words(0, 4)), constant(line.reals(4, 3)));
            case MAPS -> map(line);
            case WELLS -> wells(line, 1);
            case FIXES -> wells(line, 2);
            default -> {}
        }
    }

    private double[] constant(double[] values) {
        values[0] *= values[0] < RIGID ? unit : 1;
        return values;
    }

    private void dihedral(Line line) {
        String key = Terms.key(line.words(0, 4));
        double[] values = constant(line.reals(4, 3));
        if (mie && values[1] == 0) {
            values[2] = 90;
        }
        if (dihedralsOfBlock.add(key)) {
            target.dihedrals.remove(key);
        }
        target.dihedrals.computeIfAbsent(key, types -> new TreeMap<>()).put(values[1], values);
    }

    private void map(Line heading) {
        int size = heading.integer(8, 3, LARGEST_MAP);
        double[] values = new double[size * size];
        for (int done = 0; done < values.length; ) {
            Line line = lines.hasNext() ? lines.next() : heading;
            if (!line.isNumber(0) || done + line.size() > values.length) {
                throw heading.error("this map should have " + values.length + " numbers");
            }
            System.arraycopy(line.reals(0, line.size()), 0, values, done, line.size());
            done += line.size();
        }
        target.maps.put(String.join(" ", heading.words(0, 8)), new CmapGrid(size, values));
    }

    private void wells(Line line, int types) {
        if (types == 1 && keyword(line.word(0)).equals("CUTN")) {
            open(Section.WELLS, line); // A heading that runs on without its dash.
            return;
        }
        int width = types == 2 && !mie ? 2 : 3;
        target.wells.put(
                Terms.key(line.words(0, types)),
                Stream.of(types, line.isNumber(types + width) ? types + width : types)
                        .map(from -> well(line, line.reals(from, width)))
                        .toList());
    }

    private Parameters.Well well(Line line, double[] values) {
        if (!mie) {
            return values.length == 2
                    ? new Parameters.Well(Math.abs(values[0]), values[1], 12)
                    : new Parameters.Well(Math.abs(values[1]), 2 * values[2], 12);
        }
        if (values[0] != 0 && !(values[2] > 6)) {
            throw line.error("Mie's exponent must be above 6");
        }
        return new Parameters.Well(unit * Math.abs(values[0]), Math.pow(2, 1.0 / 6) * values[1], values[2]);
    }
}
