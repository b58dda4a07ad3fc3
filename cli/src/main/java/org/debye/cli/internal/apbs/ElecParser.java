package org.debye.cli.internal.apbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.debye.cli.internal.console.ShortForm;
import org.debye.core.Grid;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;
import org.debye.formats.Structure;
import org.debye.pbsa.DielectricSurface;
import org.debye.pbsa.Ion;
import org.debye.pbsa.PoissonBoltzmann;
import org.debye.pbsa.WallPotential;
import org.jspecify.annotations.Nullable;

/** Reads one {@code elec} section. */
final class ElecParser {
    private static final int LARGEST = 100_000;
    private static final List<String> METHODS = List.of("mg-auto", "mg-manual", "mg-para", "mg-dummy");
    private static final List<String> KEYWORDS = List.of(
            "dime",
            "grid",
            "glen",
            "gcent",
            "cglen",
            "cgcent",
            "fglen",
            "fgcent",
            "pdime",
            "ofrac",
            "nlev",
            "etol",
            "mol",
            "lpbe",
            "npbe",
            "ion",
            "pdie",
            "sdie",
            "temp",
            "bcfl",
            "srfm",
            "srad",
            "sdens",
            "swin",
            "chgm",
            "calcenergy",
            "calcforce",
            "write",
            "end");
    private static final List<String> BOUNDARIES = List.of("zero", "sdh", "mdh", "focus", "mem", "map");
    private static final Set<String> REFUSED = Set.of(
            "fe-manual",
            "tabi",
            "geoflow",
            "geoflow-auto",
            "pbam",
            "pbam-auto",
            "pbsam",
            "pbsam-auto",
            "smpbe",
            "lrpbe",
            "nrpbe",
            "usemap",
            "async",
            "writemat",
            "useaqua",
            "zmem",
            "lmem",
            "mdie",
            "memv");

    private final WordStream words;
    private final WordStream.Word start;
    private final List<Structure> molecules;

    /** Where each keyword stood. */
    private final Map<String, WordStream.Word> seen = new HashMap<>();

    private final Map<String, double[]> numbers = new HashMap<>();
    private final Map<String, String> choices = new HashMap<>();
    private final List<Ion> ions = new ArrayList<>();
    private final List<Elec.Output> outputs = new ArrayList<>();
    private double ionRadius;
    private @Nullable Structure molecule;

    ElecParser(WordStream words, WordStream.Word start, List<Structure> molecules) {
        this.words = words;
        this.start = start;
        this.molecules = molecules;
    }

    Elec parse(List<Elec> earlier) {
        String name = words.skip("name") ? words.next("a name").text() : "";
        String unfinished = "the end of the elec section that starts in line " + start.line();
        for (WordStream.Word word = words.next(unfinished);
                !word.keyword().equals("end");
                word = words.next(unfinished)) {
            read(word);
            seen.put(word.keyword(), word);
        }
        require("method", "a method, such as mg-auto");
        require("equation", "lpbe or npbe");
        List.of("dime", "mol", "pdie", "sdie", "temp", "bcfl", "srfm", "srad")
                .forEach(keyword -> require(keyword, keyword));
        String method = choice("method");
        ElecGrid grids = new ElecGrid(words, seen, numbers, start);
        Grid grid = grids.finest(method);
        boolean focuses = choice("bcfl").equals("focus");
        if (focuses
                && (earlier.isEmpty()
                        || !ElecGrid.contains(earlier.get(earlier.size() - 1).grid(), grid))) {
            throw words.error(
                    word("bcfl"), "bcfl focus needs an elec section before this one whose box holds this one's");
        }
        Grid outer = focuses ? earlier.get(earlier.size() - 1).outerBox() : grids.coarsest(method);
        WallPotential walls = focuses
                ? earlier.get(earlier.size() - 1).walls()
                : WallPotential.values()[BOUNDARIES.indexOf(choice("bcfl"))];
        boolean dummy = method.equals("mg-dummy");
        if (dummy && outputs.stream().anyMatch(output -> output.type().needsPotential())) {
            throw words.error(word("write"), "mg-dummy solves nothing, so it cannot write pot, ndens or qdens");
        }
        return new Elec(
                earlier.size() + 1,
                name,
                words.where(start),
                Objects.requireNonNull(molecule),
                grid,
                model(grid).withWalls(outer, walls),
                dummy ? "no" : choices.getOrDefault("calcenergy", "no"),
                Map.of("spl0", 1, "spl2", 2, "spl4", 4).getOrDefault(choices.getOrDefault("chgm", "spl2"), 2),
                focuses,
                outer,
                walls,
                outputs);
    }

    private void read(WordStream.Word word) {
        String keyword = word.keyword();
        switch (keyword) {
            case "mg-auto", "mg-manual", "mg-para", "mg-dummy" -> choose("method", word);
            case "lpbe", "npbe" -> choose("equation", word);
            case "dime", "pdime", "grid", "glen", "cglen", "fglen" ->
                numbers.put(keyword, new double[] {size(word), size(word), size(word)});
            case "gcent", "cgcent", "fgcent" ->
                numbers.put(
                        keyword,
                        words.skip("mol")
                                ? ElecGrid.middle(molecule(word))
                                : new double[] {words.number(word), words.number(word), words.number(word)});
            case "pdie", "sdie", "temp" -> numbers.put(keyword, new double[] {words.positive(word)});
            case "srad", "ofrac", "nlev", "etol", "sdens", "swin", "gamma" ->
                numbers.put(keyword, new double[] {words.notNegative(word)});
            case "mol" -> molecule = molecule(word);
            case "ion" -> ion(word);
            case "bcfl" -> choices.put(keyword, boundary(word));
            case "srfm" -> choices.put(keyword, words.choice(word, List.of("mol", "smol", "spl2", "spl3", "spl4"), 2));
            case "chgm" -> choices.put(keyword, words.choice(word, List.of("spl0", "spl2", "spl4"), 3));
            case "calcenergy" -> choices.put(keyword, words.choice(word, List.of("no", "total", "comps"), 3));
            case "calcforce" -> choices.put(keyword, words.choice(word, List.of("no", "total", "comps"), 1));
            case "write" -> write();
            case "elec", "read", "print", "apolar", "quit" ->
                throw words.error(
                        word,
                        "the elec section that starts in line " + start.line() + " has no end before this " + keyword);
            default ->
                throw REFUSED.contains(keyword)
                        ? words.unsupported(word, keyword, "")
                        : words.unknown(
                                word,
                                "in an elec section",
                                Stream.concat(KEYWORDS.stream(), METHODS.stream())
                                        .toList());
        }
    }

    /** Old files give focusing as 4. */
    private String boundary(WordStream.Word word) {
        return words.skip("4") ? "focus" : words.choice(word, BOUNDARIES, 4);
    }

    private void choose(String role, WordStream.Word word) {
        String before = choices.put(role, word.keyword());
        if (before != null && !before.equals(word.keyword())) {
            throw words.error(word, "an elec section cannot have both " + before + " and " + word.keyword());
        }
    }

    private Structure molecule(WordStream.Word word) {
        double number = words.number(word);
        if (number != Math.rint(number) || number < 1 || number > molecules.size()) {
            throw words.error(
                    word,
                    "there is no molecule " + Numbers.plain(number) + "; the read sections so far have "
                            + Words.count(molecules.size(), "molecule"));
        }
        return molecules.get((int) number - 1);
    }

    /** Either three bare numbers, or each after its name in any order. */
    private void ion(WordStream.Word word) {
        double[] values = {Double.NaN, Double.NaN, Double.NaN};
        for (int k = 0; k < 3; k++) {
            int field = words.skip("charge") ? 0 : words.skip("conc") ? 1 : words.skip("radius") ? 2 : k;
            values[field] = words.number(word);
        }
        if (!(values[1] >= 0 && values[1] <= ShortForm.SALTIEST && values[2] >= 0) || Double.isNaN(values[0])) {
            throw words.error(
                    word,
                    "an ion needs a charge, a concentration from 0 to " + Numbers.plain(ShortForm.SALTIEST)
                            + " mol/L and a radius of 0 or more");
        }
        ions.add(new Ion(values[0], values[1]));
        ionRadius = Math.max(ionRadius, values[2]);
    }

    private void write() {
        WordStream.Word type = words.next("a map type");
        List<String> names = Arrays.stream(ApbsMap.values())
                .map(map -> map.name().toLowerCase(Locale.ROOT))
                .toList();
        if (!names.contains(type.keyword())) {
            throw words.unsupported(
                    type, "the map type " + Words.quote(type.text()), "it writes " + String.join(", ", names));
        }
        WordStream.Word format = words.next("a map format");
        if (!Set.of("dx", "gz").contains(format.keyword())) {
            throw words.unsupported(format, "the map format " + Words.quote(format.text()), "use dx or gz");
        }
        outputs.add(new Elec.Output(
                ApbsMap.values()[names.indexOf(type.keyword())],
                words.file(words.next("the map's name"), format.keyword().equals("gz") ? ".dx.gz" : ".dx")));
    }

    private PoissonBoltzmann model(Grid grid) {
        // This spacing resolves what lies outside the box, and the warning about coarse grids goes by it.
        double spacing = Math.max(0.5, Math.max(grid.spacing(0), Math.max(grid.spacing(1), grid.spacing(2))));
        if (number("srad") > 30) {
            throw words.error(word("srad"), "srad must be at most 30");
        }
        PoissonBoltzmann model = PoissonBoltzmann.water()
                .withSoluteDielectric(number("pdie"))
                .withSolventDielectric(number("sdie"))
                .withTemperature(number("temp"))
                .withSurface(DielectricSurface.SOLVENT_EXCLUDED, number("srad"))
                .withIonRadius(ionRadius)
                .withNonlinearEquation(choice("equation").equals("npbe"))
                .withSpacing(spacing);
        try {
            return model.withIons(ions);
        } catch (IllegalArgumentException e) {
            throw words.error(word("ion"), String.valueOf(e.getMessage()));
        }
    }

    private void require(String key, String description) {
        if (!seen.containsKey(key) && !choices.containsKey(key)) {
            throw words.error(start, "this elec section needs " + description);
        }
    }

    private WordStream.Word word(String keyword) {
        return seen.getOrDefault(keyword, start);
    }

    private String choice(String key) {
        return Objects.requireNonNull(choices.get(key));
    }

    private double number(String keyword) {
        return Objects.requireNonNull(numbers.get(keyword))[0];
    }

    /** A count of points, or a length in Å. */
    private double size(WordStream.Word keyword) {
        double value = words.positive(keyword);
        if (value > LARGEST) {
            throw words.error(
                    keyword, keyword.text() + " must be " + LARGEST + " at most, not " + Numbers.plain(value));
        }
        return value;
    }
}
