package org.debye.formats.internal.amber;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.debye.core.Atom;
import org.debye.core.Cell;
import org.debye.core.Element;
import org.debye.core.InputException;
import org.debye.core.Residue;
import org.debye.core.Topology;
import org.debye.core.internal.terms.Interactions;
import org.debye.formats.internal.io.Lines;
import org.jspecify.annotations.Nullable;

/** Reads Amber topologies: today's, chamber's, and those from before Amber 7. */
public final class Prmtop {
    private static final double OCTAHEDRON_ANGLE = 109.4712206;

    private Prmtop() {}

    public static Topology read(Path path, boolean oldFormat) {
        PrmtopSections file;
        try (Lines lines = new Lines(path)) {
            file = oldFormat ? OldPrmtop.read(lines) : PrmtopSections.read(lines);
            if (lines.source().brokenOff()) {
                throw lines.error("the gzip data are cut short");
            }
        }
        refuseUnsupported(file);
        Pointers counts = Pointers.of(file);
        boolean chamber = file.has("CTITLE") || file.text("FORCE_FIELD_TYPE").contains("CHARMM");
        Interactions.Family family = chamber
                ? Interactions.Family.CHAMBER
                : file.has("CMAP_COUNT") || file.has("CHARMM_CMAP_COUNT")
                        ? Interactions.Family.AMBER_WITH_CMAP
                        : Interactions.Family.AMBER;
        List<Atom> atoms = atoms(file, counts, family);
        Interactions interactions = new PrmtopTerms(file, counts, family).read();
        return new Topology(
                path.toString(), atoms, residues(file, counts), radiusSet(file), cell(file, counts), interactions);
    }

    private static void refuseUnsupported(PrmtopSections file) {
        for (String name : file.names()) {
            String physics = name.equals("LENNARD_JONES_CCOEF")
                    ? "12-6-4 Lennard-Jones terms"
                    : name.equals("AMOEBA_FORCEFIELD")
                            ? "the AMOEBA force field"
                            : name.startsWith("LES_")
                                    ? "locally enhanced sampling"
                                    : name.equals("IPOL")
                                                    && Arrays.stream(file.reals(name))
                                                            .anyMatch(flag -> flag > 0)
                                            ? "polarisable atoms"
                                            : "";
            if (!physics.isEmpty()) {
                throw new InputException(file.path() + " uses " + physics + " (section " + name
                        + "), which Debye does not support; build the topology without that");
            }
        }
    }

    private static List<Atom> atoms(PrmtopSections file, Pointers counts, Interactions.Family family) {
        int n = counts.atoms();
        List<String> names = file.words("ATOM_NAME", n);
        double[] charges = file.reals("CHARGE", n);
        double[] masses = file.reals("MASS", n);
        int[] numbers = file.has("ATOMIC_NUMBER") ? file.integers("ATOMIC_NUMBER", n, -1, 118) : new int[n];
        int[] starts = file.integers("RESIDUE_POINTER", counts.residues(), 1, n);
        for (int r = 0; r < starts.length; r++) {
            if (r == 0 ? starts[0] != 1 : starts[r] <= starts[r - 1]) {
                throw file.error("RESIDUE_POINTER", r, "does not ascend from 1");
            }
        }
        List<String> types = file.words("AMBER_ATOM_TYPE", n);
        boolean hasRadii = file.has("RADII") || file.has("RADIUS_SET");
        double[] radii = hasRadii ? file.reals("RADII", n) : new double[0];
        double[] screening = hasRadii ? file.reals("SCREEN", n) : new double[0];
        double unit = Math.sqrt(family.coulombConstant());
        List<Atom> atoms = new ArrayList<>(n);
        Map<String, Element> guesses = new HashMap<>();
        int residue = 0;
        for (int i = 0; i < n; i++) {
            residue += residue + 1 < starts.length && starts[residue + 1] == i + 1 ? 1 : 0;
            Element element = numbers[i] > 0 && numbers[i] <= Element.HEAVIEST
                    ? new Element(numbers[i])
                    : guess(guesses, names.get(i), masses[i]);
            atoms.add(new Atom(
                    names.get(i),
                    types.get(i),
                    element,
                    masses[i],
                    charges[i] / unit,
                    hasRadii ? radii[i] : Double.NaN,
                    hasRadii ? screening[i] : Double.NaN,
                    residue));
        }
        return atoms;
    }

    private static Element guess(Map<String, Element> known, String name, double mass) {
        return known.computeIfAbsent(name + " " + Double.doubleToLongBits(mass), key -> Element.guess(name, mass));
    }

    private static List<Residue> residues(PrmtopSections file, Pointers counts) {
        List<String> names = file.words("RESIDUE_LABEL", counts.residues());
        return IntStream.range(0, names.size())
                .mapToObj(r -> new Residue(names.get(r), "", Integer.toString(r + 1)))
                .toList();
    }

    private static String radiusSet(PrmtopSections file) {
        Matcher name = Pattern.compile("\\((\\w+)\\)\\s*$").matcher(file.text("RADIUS_SET"));
        return name.find() ? name.group(1).toLowerCase(Locale.ROOT) : "";
    }

    private static @Nullable Cell cell(PrmtopSections file, Pointers counts) {
        if (counts.box() == 0 || !file.has("BOX_DIMENSIONS")) {
            return null;
        }
        double[] box = file.reals("BOX_DIMENSIONS", 4);
        if (counts.box() == 2 || Math.abs(box[0] - OCTAHEDRON_ANGLE) < 0.01) {
            return new Cell(box[1], box[2], box[3], OCTAHEDRON_ANGLE, OCTAHEDRON_ANGLE, OCTAHEDRON_ANGLE);
        }
        // The file holds one angle, which does not fix a general cell.
        return counts.box() == 1 ? new Cell(box[1], box[2], box[3], 90, box[0], 90) : null;
    }
}
