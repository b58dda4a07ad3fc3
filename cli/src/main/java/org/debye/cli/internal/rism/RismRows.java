package org.debye.cli.internal.rism;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.debye.core.Energies;
import org.debye.core.Term;
import org.debye.core.internal.text.Scientific;
import org.debye.rism.Functional;
import org.debye.rism.RismSolution;
import org.debye.rism.Thermodynamics;

/** The thermodynamics of one solution as rism3d.snglpnt's rows. */
public final class RismRows {
    private static final Map<Functional, String> CORRECTIONS =
            new EnumMap<>(Map.of(Functional.PC_PLUS, "PCPLUS", Functional.UNIVERSAL, "UC"));
    private static final int NAME = 20;
    private static final int COLUMN = 17;

    /** {@code total} is NaN where there is none. */
    private record Row(String name, String meaning, double total, double[] sites) {}

    private final List<Row> rows = new ArrayList<>();
    private final List<String> sites;
    private final double[] solute;

    /** {@code gas} is the solute's own energy. */
    public RismRows(RismSolution solution, Energies gas, boolean pressureCorrected) {
        Thermodynamics all = solution.thermodynamics();
        sites = solution.solvent().components().stream()
                .map(one -> one.site().name())
                .toList();
        double free = all.total(Thermodynamics.Share.FREE_ENERGY);
        solute = new double[] {
            gas.sum(Arrays.stream(Term.values()).filter(Term::isGasPhase).toList()) + gas.get(Term.RESTRAINT) + free,
            gas.get(Term.VAN_DER_WAALS),
            gas.get(Term.COULOMB),
            gas.get(Term.BOND),
            gas.sum(List.of(Term.ANGLE, Term.UREY_BRADLEY)),
            gas.sum(List.of(Term.DIHEDRAL, Term.IMPROPER, Term.CMAP)),
            0,
            gas.get(Term.VAN_DER_WAALS_14),
            gas.get(Term.COULOMB_14),
            gas.get(Term.RESTRAINT),
            free
        };
        List<Functional> corrections = CORRECTIONS.keySet().stream()
                .filter(kind -> all.has(kind) && (pressureCorrected || kind != Functional.PC_PLUS))
                .toList();
        bySite("exchem", "excess chemical potential", all.bySite(Thermodynamics.Share.FREE_ENERGY));
        bySite("exchGF", "the same by Gaussian fluctuations", all.bySite(Thermodynamics.Share.GAUSSIAN_FREE_ENERGY));
        bySite("exEnUV", "solute-solvent energy", all.bySite(Thermodynamics.Share.INTERACTION_ENERGY));
        total("volume", "partial molar volume, A^3", all.volume());
        rows.add(new Row(
                "rism_exNumb", "excess number of atoms", Double.NaN, all.bySite(Thermodynamics.Share.EXCESS_NUMBER)));
        bySite("exChrg", "excess charge, e", all.bySite(Thermodynamics.Share.EXCESS_CHARGE));
        solution.apolar().ifPresent(apolar -> {
            split(
                    "polar_",
                    "apolar",
                    "rism_exchem",
                    all.bySite(Thermodynamics.Share.FREE_ENERGY),
                    apolar.bySite(Thermodynamics.Share.FREE_ENERGY));
            split(
                    "polGF_",
                    "apolGF",
                    "rism_exchGF",
                    all.bySite(Thermodynamics.Share.GAUSSIAN_FREE_ENERGY),
                    apolar.bySite(Thermodynamics.Share.GAUSSIAN_FREE_ENERGY));
        });
        corrections.forEach(kind ->
                total("exch" + CORRECTIONS.get(kind), "free energy with " + describe(kind), all.freeEnergy(kind)));
        if (all.hasEntropy()) {
            entropies(all, corrections);
        }
    }

    static String describe(Functional correction) {
        return correction == Functional.PC_PLUS ? "the PC+ correction" : "the universal correction";
    }

    private void entropies(Thermodynamics all, List<Functional> corrections) {
        double[] energy = all.bySite(Thermodynamics.Share.ENERGY);
        bySite("solvEne", "solvation energy", energy);
        bySite("entropy", "-TS of solvation", difference(all.bySite(Thermodynamics.Share.FREE_ENERGY), energy));
        total("volume_dT", "dV/dT, A^3/K", all.volumeDerivative());
        for (Functional kind : corrections) {
            total("solvEne" + CORRECTIONS.get(kind), "energy with " + describe(kind), all.energy(kind));
            total(
                    "entropy" + CORRECTIONS.get(kind),
                    "-TS with " + describe(kind),
                    all.freeEnergy(kind) - all.energy(kind));
        }
    }

    private void split(String polarName, String apolarName, String of, double[] whole, double[] apolar) {
        bySite(polarName, "polar part of " + of, difference(whole, apolar));
        bySite(apolarName, "apolar part of " + of, apolar);
    }

    private static double[] difference(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(k -> a[k] - b[k]).toArray();
    }

    private void bySite(String name, String meaning, double[] values) {
        rows.add(new Row("rism_" + name, meaning, Arrays.stream(values).sum(), values));
    }

    private void total(String name, String meaning, double value) {
        rows.add(new Row("rism_" + name, meaning, value, new double[0]));
    }

    /** Comment lines that explain the rows. */
    public String key() {
        return "| Energies are in kcal/mol. A row has its total, and then the share of each site: "
                + String.join(" ", sites) + "\n"
                + "| " + name("solute_epot")
                + "total, LJ, Coulomb, bond, angle, dihedral, H-bond, 1-4 LJ, 1-4 Coulomb, restraints, 3D-RISM\n"
                + rows.stream()
                        .map(row -> "| " + name(row.name) + row.meaning + "\n")
                        .collect(Collectors.joining());
    }

    public String text() {
        return name("solute_epot") + columns(solute) + "\n"
                + rows.stream()
                        .map(row -> name(row.name)
                                + (Double.isNaN(row.total) ? " ".repeat(COLUMN) : Scientific.column(row.total))
                                + columns(row.sites) + "\n")
                        .collect(Collectors.joining());
    }

    private static String name(String name) {
        return name + " ".repeat(NAME - name.length());
    }

    static String columns(double[] values) {
        return Arrays.stream(values).mapToObj(Scientific::column).collect(Collectors.joining());
    }

    /** For JSON. */
    Map<String, Object> named() {
        Map<String, Object> named = new LinkedHashMap<>();
        for (Row row : rows) {
            Map<String, Object> values = new LinkedHashMap<>();
            if (!Double.isNaN(row.total)) {
                values.put("total", row.total);
            }
            if (row.sites.length > 0) {
                values.put("sites", Arrays.stream(row.sites).boxed().toList());
            }
            named.put(row.name, values);
        }
        return named;
    }
}
