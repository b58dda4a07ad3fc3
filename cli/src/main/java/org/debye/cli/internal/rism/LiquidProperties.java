package org.debye.cli.internal.rism;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debye.core.internal.text.Numbers;
import org.debye.rism.solvent.LiquidThermodynamics;
import org.debye.rism.solvent.Susceptibility;

/** The thermodynamics of debye rism1d, as its .therm file and for JSON. */
final class LiquidProperties {
    private static final Map<LiquidThermodynamics.Form, String> FORMS = new EnumMap<>(Map.of(
            LiquidThermodynamics.Form.PETTITT_ROSSKY,
            "PR",
            LiquidThermodynamics.Form.SINGER_CHANDLER,
            "SC",
            LiquidThermodynamics.Form.SCHMEER_MAURER,
            "SM"));

    private record Row(String description, String variable, String unit, double[] values) {}

    private final List<Row> global = new ArrayList<>();
    private final List<Row> bySpecies = new ArrayList<>();
    private final List<Row> bySite = new ArrayList<>();
    private final List<Susceptibility.Component> sites;
    private final List<String> species;

    LiquidProperties(LiquidInput input, LiquidThermodynamics all, Susceptibility solvent) {
        sites = solvent.components();
        species = input.liquid.molecules().stream()
                .map(molecule -> molecule.name().replaceAll("\\s+", "_"))
                .toList();
        add("Compressibility", "xi", "[1/MPa]", all.compressibility());
        if (input.hasDerivatives()) {
            add("Compressibility_dT", "xi_dT", "[1/MPa/K]", all.compressibilityDerivative());
        }
        if (all.hasFreeEnergy()) {
            add("Pressure_(Free_Energy)", "Pfe", "[MPa]", all.pressure());
            add("Excess_free_energy", "FE", "[kcal/mol/A^3]", all.freeEnergyDensity());
            addEnergies(input, all);
        } else if (sites.size() == species.size()
                && sites.stream().allMatch(one -> one.site().multiplicity() == 1)) {
            add("Pressure_(Virial)", "Pvir", "[MPa]", all.virialPressure());
        }
        // The unit is Amber's spelling, which scripts expect. The volume is in Å³.
        bySpecies.add(new Row(
                "Partial_molar_volume",
                "PMV",
                "[A^-3]",
                IntStream.range(0, species.size()).mapToDouble(all::volume).toArray()));
    }

    private void add(String description, String variable, String unit, double value) {
        global.add(new Row(description, variable, unit, new double[] {value}));
    }

    private void addEnergies(LiquidInput input, LiquidThermodynamics all) {
        List<LiquidThermodynamics.Form> forms = FORMS.keySet().stream()
                .filter(form -> input.parameters.isOn("exchem_" + FORMS.get(form)))
                .toList();
        forms.forEach(form -> addEnergy(
                "Excess_chemical_potential_" + FORMS.get(form),
                "EXCHEM",
                "_" + FORMS.get(form),
                site -> all.chemicalPotential(form, site)));
        if (input.hasDerivatives()) {
            addEnergy("Solvation_energy", "ESOLV", "", all::energy);
            forms.forEach(form -> addEnergy(
                    "-Temperature*solvation_entropy_" + FORMS.get(form),
                    "-TS",
                    "_" + FORMS.get(form),
                    site -> all.chemicalPotential(form, site) - all.energy(site)));
        }
    }

    private void addEnergy(String description, String stem, String ending, IntToDoubleFunction ofSite) {
        double[] values = IntStream.range(0, sites.size()).mapToDouble(ofSite).toArray();
        double[] sums = new double[species.size()];
        for (int site = 0; site < values.length; site++) {
            sums[sites.get(site).species()] += values[site];
        }
        bySite.add(new Row(description, stem + "v" + ending, "[kcal/mol]", values));
        bySpecies.add(new Row(description, stem + "sp" + ending, "[kcal/mol]", sums));
    }

    private List<String> siteNames() {
        return sites.stream().map(one -> one.site().name()).toList();
    }

    String text() {
        return block("Global", List.of("Value"), global)
                + block("Species", species, bySpecies)
                + block("Site", siteNames(), bySite);
    }

    private static String block(String title, List<String> names, List<Row> rows) {
        String fields = "%-33s %-11s %-15s";
        return "#" + title + " properties\n" + Numbers.format(fields, "#Description", "Variable", "Units")
                + names.stream().map(name -> Numbers.format(" %16s", name)).collect(Collectors.joining()) + "\n"
                + rows.stream()
                        .map(row -> Numbers.format(fields, row.description, row.variable, row.unit)
                                + RismRows.columns(row.values) + "\n")
                        .collect(Collectors.joining());
    }

    void addTo(Map<String, Object> document) {
        document.put("species", species);
        document.put("sites", siteNames());
        global.forEach(row -> document.put(row.variable, row.values[0]));
        Stream.concat(bySpecies.stream(), bySite.stream())
                .forEach(row -> document.put(
                        row.variable, Arrays.stream(row.values).boxed().toList()));
    }
}
