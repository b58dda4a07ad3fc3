package org.debye.rism.solvent;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.internal.Internal;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Tables;
import org.debye.formats.internal.io.AtomicFile;

/** A solvent that Debye solves by itself with DRISM, and keeps in a cache. Immutable. */
public final class BuiltInSolvent {
    /** The state of Amber's water, K. */
    public static final double USUAL_TEMPERATURE = 298;

    /** Raise this when a change to 1D-RISM or its tables would change a cached file. */
    private static final int CACHE_VERSION = 1;

    private static final double LEAST_SALT = 0.005;
    private static final double MOST_SALT = 2;
    private static final double SPACING = 0.025;

    /** The liquids, with the names of their model, their ions and their states in the tables. */
    public enum Kind {
        SPCE("SPC/E water", "cSPCE", "water"),
        TIP3P("TIP3P water", "cTIP3P", "water"),
        METHANOL("methanol", "methanol", "methanol");

        private final String title;
        private final String model;
        private final String liquid;

        Kind(String title, String model, String liquid) {
            this.title = title;
            this.model = model;
            this.liquid = liquid;
        }
    }

    /** Joung and Cheatham's ions for each water. */
    public enum Salt {
        NACL("Na"),
        KCL("K");

        private final String cation;

        Salt(String cation) {
            this.cation = cation;
        }
    }

    private final Kind kind;
    private final double temperature;
    private final Salt salt;
    private final double concentration;

    private BuiltInSolvent(Kind kind, double temperature, Salt salt, double concentration) {
        this.kind = kind;
        this.temperature = temperature;
        this.salt = salt;
        this.concentration = concentration;
    }

    /** Water at 298 K, or methanol at 298.15 K. */
    public static BuiltInSolvent of(Kind kind) {
        return new BuiltInSolvent(kind, states(kind).get(0)[0], Salt.NACL, 0);
    }

    /** In K, within the range for which the density and the dielectric constant are tabulated. */
    public BuiltInSolvent withTemperature(double chosen) {
        DoubleSummaryStatistics range =
                states(kind).stream().mapToDouble(state -> state[0]).summaryStatistics();
        if (!(chosen >= range.getMin() && chosen <= range.getMax())) {
            throw new IllegalArgumentException("the built-in " + kind.title + " is for " + Numbers.plain(range.getMin())
                    + (range.getCount() > 1 ? " to " + Numbers.plain(range.getMax()) : "") + " K, not "
                    + Numbers.plain(chosen) + "; make another state with debye rism1d");
        }
        return new BuiltInSolvent(kind, chosen, salt, concentration);
    }

    /** In mol/L. The water keeps its own density and dielectric constant. */
    public BuiltInSolvent withSalt(Salt chosen, double molar) {
        if (molar != 0 && (kind == Kind.METHANOL || !(molar >= LEAST_SALT && molar <= MOST_SALT))) {
            throw new IllegalArgumentException("built-in salt is for water, from " + LEAST_SALT + " to "
                    + Numbers.plain(MOST_SALT) + " mol/L; make another mixture with debye rism1d");
        }
        return new BuiltInSolvent(kind, temperature, chosen, molar);
    }

    /** The highest closure that suits this liquid. Above KH, methanol is nearly unstable, with seven times the compressibility. */
    @Internal
    public Closure highestClosure() {
        return kind == Kind.METHANOL ? Closure.KH : Closure.pse(3);
    }

    /** Whether this is pure SPC/E water in Amber's state, the solvent of the universal correction. */
    @Internal
    public boolean isReferenceWater() {
        return kind == Kind.SPCE && temperature == USUAL_TEMPERATURE && concentration == 0;
    }

    /** Rows of temperature, concentration and dielectric constant. */
    private static List<double[]> states(Kind kind) {
        return Tables.read(BuiltInSolvent.class, "states.csv").stream()
                .filter(row -> row[0].equals(kind.liquid))
                .map(row ->
                        Arrays.stream(row).skip(1).mapToDouble(Numbers::parse).toArray())
                .toList();
    }

    /** A row of the table, or else a line between two measured ones. */
    private double[] state() {
        List<double[]> states = states(kind);
        return states.stream()
                .filter(state -> state[0] == temperature)
                .findFirst()
                .orElseGet(() -> {
                    int upper = IntStream.range(2, states.size())
                            .filter(k -> states.get(k)[0] > temperature)
                            .findFirst()
                            .orElseThrow();
                    double[] low = states.get(upper - 1);
                    double[] high = states.get(upper);
                    return IntStream.range(0, 3)
                            .mapToDouble(k -> low[k] + (high[k] - low[k]) * (temperature - low[0]) / (high[0] - low[0]))
                            .toArray();
                });
    }

    static Molecule molecule(String model) {
        List<String[]> atoms = Tables.read(BuiltInSolvent.class, "molecules.csv").stream()
                .filter(row -> row[0].equals(model))
                .toList();
        return new Molecule(
                model.replaceFirst("/.*", ""),
                atoms.stream()
                        .collect(Collectors.groupingBy(row -> row[1], LinkedHashMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .map(rows -> new Site(
                                rows.get(0)[1],
                                rows.size(),
                                Numbers.parse(rows.get(0)[2]),
                                Numbers.parse(rows.get(0)[3]),
                                Numbers.parse(rows.get(0)[4]),
                                Numbers.parse(rows.get(0)[5])))
                        .toList(),
                atoms.stream()
                        .flatMap(row -> Arrays.stream(row).skip(6))
                        .mapToDouble(Numbers::parse)
                        .toArray());
    }

    /** The settings of its 1D-RISM. With salt, the grid spans at least 25 Debye lengths. */
    public Liquid liquid(Closure closure) {
        double[] state = state();
        Liquid liquid = Liquid.at(temperature)
                .withSpecies(molecule(kind.model), state[1])
                .withDielectric(state[2], 0.5)
                .withClosure(closure)
                .withTolerance(1e-11);
        int points = 4096;
        if (concentration > 0) {
            liquid = liquid.withSpecies(molecule(salt.cation + "+/" + kind), concentration)
                    .withSpecies(molecule("Cl-/" + kind), concentration);
            points = Math.max(points, 2 * Integer.highestOneBit((int) (25 / (new Mixture(liquid, 1).kappa * SPACING))));
        }
        return liquid.withGrid(points, SPACING);
    }

    /** Reads it from a folder, or solves it and leaves it there. A damaged file is made again, and a folder that cannot be written only costs time. */
    public Susceptibility susceptibility(Closure closure, Path cache, Listener listener) {
        // Gzip's checksum reveals any damage.
        Path path = cache.resolve("solvents-" + CACHE_VERSION)
                .resolve((kind + "-" + Numbers.plain(temperature) + "K-"
                                + (concentration > 0 ? salt + "-" + Numbers.plain(concentration) + "M-" : "") + closure
                                + ".xvv.gz")
                        .toLowerCase(Locale.ROOT));
        if (Files.exists(path)) {
            try {
                return Susceptibility.read(path).shortened(toString(), Integer.MAX_VALUE);
            } catch (InputException | UncheckedIOException damaged) {
                listener.note("the cached solvent " + path + " is damaged, and is made again");
            }
        }
        Liquid liquid = liquid(closure);
        // Half of the wave numbers serve any spacing down to 0.09 Å.
        Susceptibility solved = liquid.solve(Listener.SILENT).susceptibility().shortened(toString(), liquid.points / 2);
        try {
            store(solved, path);
            listener.note("solved " + this + " with " + closure + ", and kept it as " + path);
            // Read back, so that this run and later ones agree in every bit.
            return Susceptibility.read(path).shortened(toString(), Integer.MAX_VALUE);
        } catch (IOException | InputException | UncheckedIOException e) {
            listener.note("solved " + this + " with " + closure + ", but cannot keep it in " + cache
                    + "; DEBYE_CACHE names another folder");
            return solved;
        }
    }

    private static void store(Susceptibility solved, Path path) throws IOException {
        Files.createDirectories(Objects.requireNonNull(path.getParent()));
        try (AtomicFile file = new AtomicFile(path)) {
            file.appendBytes(bytes -> {
                GZIPOutputStream packed = new GZIPOutputStream(bytes, 1 << 16);
                Writer text = new BufferedWriter(new OutputStreamWriter(packed, StandardCharsets.UTF_8));
                solved.write(text);
                text.flush();
                packed.finish();
            });
            file.commit();
        }
    }

    /** Such as "SPC/E water with 0.15 M NaCl at 298 K". */
    @Override
    public String toString() {
        return kind.title
                + (concentration > 0 ? " with " + Numbers.plain(concentration) + " M " + salt.cation + "Cl" : "")
                + " at " + Numbers.plain(temperature) + " K";
    }
}
