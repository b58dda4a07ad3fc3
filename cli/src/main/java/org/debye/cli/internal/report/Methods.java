package org.debye.cli.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.debye.cli.internal.console.Node;
import org.debye.cli.internal.console.ShortForm;
import org.debye.core.internal.text.Tables;
import org.debye.core.internal.text.Words;

/** The methods paragraph of a run, and the papers that it cites. */
final class Methods {
    private static final Map<String, String> PAPERS = Tables.lines(Methods.class, "papers.txt").stream()
            .map(line -> line.split(" \\| ", 2))
            .collect(Collectors.toMap(cells -> cells[0], cells -> cells[1]));

    private final List<String> sentences = new ArrayList<>();
    private final List<String> cited = new ArrayList<>();

    private Methods() {}

    static String entropy(String key) {
        return Map.of(
                        "quasiHarmonic",
                        "quasi-harmonic",
                        "normalModes",
                        "normal-mode",
                        "interaction",
                        "interaction",
                        "c2",
                        "second-cumulant (C2)")
                .getOrDefault(key, key);
    }

    /** For a batch, {@code run} is one of its complexes. */
    static void write(Html html, Node run, Node document) {
        Methods methods = new Methods();
        methods.describe(run, document);
        html.element("h2", "Methods");
        html.element("p", String.join(" ", methods.sentences));
        html.list("ol class=\"papers\"", methods.cited);
    }

    private String cite(String key) {
        String paper = PAPERS.get(key);
        if (paper != null && !cited.contains(paper)) {
            cited.add(paper);
        }
        return paper == null ? "" : " [" + (cited.indexOf(paper) + 1) + "]";
    }

    private void describe(Node run, Node document) {
        Node inputs = run.get("inputs");
        boolean several = inputs.has("receptorTrajectories") || inputs.has("ligandTrajectories");
        List<Node> models = run.get("models").items();
        sentences.add((run.get("settings").has("ligandMask")
                        ? "Binding free energies were computed by the " + (several ? "multiple" : "single")
                                + "-trajectory end-state method"
                        : "Free energies were computed by the end-state method")
                + cite("endState") + " with Debye " + document.text("version")
                + (document.has("rankings") || models.isEmpty()
                        ? ""
                        : ", over " + Words.count((long) run.number("frameCount"), "frame"))
                + ".");
        models.forEach(model -> solvent(
                model.get("settings"),
                model.text("title", ""),
                run.get("settings").text("radii")));
        for (String key : run.get("entropy").keys()) {
            if (PAPERS.containsKey(key)) {
                sentences.add("The " + entropy(key) + " entropy" + cite(key) + " is that of an ideal gas at 1 atm and "
                        + run.get("entropy").text("temperature") + " K.");
            }
        }
        models.stream()
                .limit(1)
                .flatMap(model -> model.get("withEntropy").items().stream())
                .map(one -> one.text("method"))
                .filter(key -> !run.get("entropy").has(key))
                .forEach(key -> sentences.add("The " + entropy(key) + " entropy" + cite(key)
                        + " was taken from the gas-phase interaction energy at "
                        + run.get("entropy").text("temperature") + " K."));
        if (models.stream().anyMatch(model -> model.has("residues"))) {
            sentences.add("Energies were decomposed by residue" + cite("decomposition") + ".");
        }
        if (run.has("mutant") || models.stream().anyMatch(model -> model.has("scan"))) {
            sentences.add(
                    "Mutants were made by cutting back the side chain in each frame of the wild type, with no relaxation"
                            + cite("scan") + ".");
        }
        sentences.add("Errors are 95 % confidence intervals of the mean, from the autocorrelation of the frames"
                + cite("error") + "; they cover sampling within these trajectories, not the error of the model.");
        if (document.get("rankings").items().stream()
                .anyMatch(ranking -> !ranking.get("correlations").keys().isEmpty())) {
            sentences.add("The intervals of the correlations come from 2,000 bootstrap resamples of the complexes.");
        }
    }

    private void solvent(Node settings, String title, String radii) {
        String model = settings.text("model", "");
        if (model.equals("3D-RISM")) {
            sentences.add("Solvation was treated by 3D-RISM" + cite("rism") + " with the " + settings.text("closure")
                    + " closure at " + settings.text("temperature") + " K (" + title + ").");
        } else if (settings.has("descreeningReach")) {
            sentences.add("Polar solvation was treated by the generalized Born model "
                    + Map.of("obc1", "OBC I", "obc2", "OBC II", "hct", "HCT", "gbn", "GBn", "gbn2", "GBn2")
                            .getOrDefault(model, model)
                    + cite(model.replaceFirst("obc.", "obc"))
                    + (settings.text("alpbSize").equals("none") ? "" : " and the ALPB correction" + cite("alpb"))
                    + ", with " + radii + " radii, " + medium(settings) + " and "
                    + ShortForm.describeSalt(settings.number("salt")) + ".");
            sentences.add("The non-polar term was " + settings.text("surfaceTension") + " kcal/(mol Å²) times the "
                    + (settings.text("surfaceArea").startsWith("lcpo")
                            ? "LCPO area" + cite("lcpo")
                            : "solvent-excluded area" + cite("connolly"))
                    + (settings.number("surfaceOffset") == 0
                            ? ""
                            : ", plus " + settings.text("surfaceOffset") + " kcal/mol")
                    + ".");
        } else {
            sentences.add("Polar solvation was found from the Poisson-Boltzmann equation by finite differences"
                    + cite("pb") + ", with " + medium(settings) + " (" + title + ")."
                    + (title.contains("inp=2")
                            ? " The non-polar term was split into cavity and dispersion" + cite("dispersion") + "."
                            : ""));
        }
    }

    private static String medium(Node settings) {
        return "dielectric constants of " + settings.text("soluteDielectric") + " and "
                + settings.text("solventDielectric");
    }
}
