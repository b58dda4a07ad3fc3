package org.debye.cli.internal.md;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.debye.cli.internal.dialect.InputFile;
import org.debye.core.InputException;
import org.debye.core.Topology;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;

/** Amber's group input at the end of an input file: a title, a force constant, lines of RES or ATOM ranges, and END. */
final class AtomGroups {
    private static final Pattern RANGES = Pattern.compile("(?i)(RES|ATOM)(?:[\\s,]+-?\\d{1,9})++[\\s,]*");

    record Group(int[] atoms, double forceConstant) {}

    private final InputFile mdin;
    private final Topology topology;
    private final List<Integer> lines;
    private int next;

    AtomGroups(InputFile mdin, Topology topology) {
        this.mdin = mdin;
        this.topology = topology;
        lines = mdin.looseLines().stream()
                .filter(line ->
                        !NmrInput.REDIRECTION.matcher(mdin.text().get(line - 1)).matches()
                                && !mdin.text().get(line - 1).matches("\\s*([#!].*)?"))
                .toList();
    }

    /** Reads groups up to a second END. Those of frozen atoms have no force constant. */
    List<Group> read(boolean withConstants) {
        List<Group> groups = new ArrayList<>();
        while (next < lines.size() && !text().equalsIgnoreCase("END")) {
            groups.add(group(withConstants));
        }
        next++;
        return groups;
    }

    private Group group(boolean withConstant) {
        // A blank title has been dropped, so a title is only what does not read as the line after it.
        boolean titled = withConstant
                ? !isNumber(next) || isNumber(next + 1)
                : !RANGES.matcher(text()).matches();
        next += titled ? 1 : 0;
        double constant = withConstant ? Numbers.parse(text()) : 0;
        if (!(constant >= 0)) {
            throw unexpected("the group's force constant");
        }
        next += withConstant ? 1 : 0;
        BitSet atoms = new BitSet();
        for (; atoms.isEmpty() || !text().equalsIgnoreCase("END"); next++) {
            addRanges(atoms);
        }
        next++;
        return new Group(atoms.stream().toArray(), constant);
    }

    private void addRanges(BitSet atoms) {
        if (!RANGES.matcher(text()).matches()) {
            throw unexpected("a line such as RES 1 10 or ATOM 1 150, or END (for other selections, use a mask)");
        }
        String[] words = text().split("[\\s,]+", 0);
        boolean residues = words[0].equalsIgnoreCase("RES");
        int count = residues ? topology.residues().size() : topology.atomCount();
        for (int k = 1; k < words.length; k += 2) {
            int first = Math.abs(Integer.parseInt(words[k]));
            int last = k + 1 < words.length ? Integer.parseInt(words[k + 1]) : first;
            if (first < 1 || last < first || last > count) {
                throw mdin.error(
                        lines.get(next),
                        first + " to " + last + " is no range of the " + count
                                + (residues ? " residues of " : " atoms of ") + topology.source());
            }
            atoms.set(
                    residues ? topology.residueStart(first - 1) : first - 1,
                    residues ? topology.residueStart(last) : last);
        }
    }

    private boolean isNumber(int index) {
        return index < lines.size() && !Double.isNaN(Numbers.parse(mdin.text().get(lines.get(index) - 1)));
    }

    private String text() {
        return next < lines.size() ? mdin.text().get(lines.get(next) - 1).strip() : "";
    }

    private InputException unexpected(String wanted) {
        return mdin.error(
                lines.get(Math.min(next, lines.size() - 1)),
                "expected " + wanted + ", found "
                        + (next < lines.size() ? Words.quote(text()) : "the end of the file"));
    }
}
