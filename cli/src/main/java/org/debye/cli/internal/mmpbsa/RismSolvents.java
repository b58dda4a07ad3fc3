package org.debye.cli.internal.mmpbsa;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.debye.cli.internal.console.ShortForm;
import org.debye.cli.internal.dialect.Values;
import org.debye.cli.internal.rism.RismKeywords;
import org.debye.cli.internal.rism.SolventSource;
import org.debye.core.Coordinates;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.SolventModel;
import org.debye.core.internal.text.Words;
import org.debye.rism.Functional;
import org.debye.rism.Rism;
import org.debye.rism.solvent.Susceptibility;

/** The sections that &amp;rism and --model rism ask for. They share each solution. */
final class RismSolvents {
    private RismSolvents() {}

    static List<NamedSolvent> make(MmpbsaOptions options, Values rism, Coordinates firstFrame, Listener listener) {
        if (options.salt != null && options.solvent != null) {
            throw new InputException("-xvvfile fixes the solvent of 3D-RISM, so --salt cannot apply; leave one out");
        }
        RismKeywords keywords = new RismKeywords(rism);
        List<Functional> functionals = functionals(rism);
        Susceptibility solvent = new SolventSource(
                        options.solvent, SolventSource.water(options.salt == null ? 0 : ShortForm.salt(options.salt)))
                .load(keywords.closures(), listener);
        Rism model = keywords.model(solvent, keywords.closures(), listener)
                .withAsymptotics(rism.isOn("asympCorr") && !rism.isOn("noasympcorr"));
        if (options.spacing != null) {
            model = model.withBox(keywords.box(ShortForm.positive("--spacing", options.spacing, 0)));
        }
        String title = "MM-3D-RISM, " + model.closure() + ", " + solvent.source();
        List<SolventModel> models = model.withEach(functionals).stream()
                .<SolventModel>map(each -> new FittedSolvent(each, firstFrame))
                .toList();
        return IntStream.range(0, models.size())
                .mapToObj(k -> switch (functionals.get(k)) {
                    case GAUSSIAN ->
                        new NamedSolvent(
                                "rism-gf", "3D-RISM (Gauss. Fluct.)", title + ", Gaussian fluctuations", models.get(k));
                    case PC_PLUS ->
                        new NamedSolvent("rism-pcplus", "3D-RISM (PC+)", title + ", PC+ correction", models.get(k));
                    default -> new NamedSolvent("rism", "3D-RISM", title + ", uncorrected", models.get(k));
                })
                .toList();
    }

    /** Without the group, PC+ comes too, since binding changes the volume. */
    private static List<Functional> functionals(Values rism) {
        List<Functional> functionals = new ArrayList<>(
                switch (rism.text("thermo").toLowerCase(Locale.ROOT)) {
                    case "std" -> List.of(Functional.CLOSURE);
                    case "gf" -> List.of(Functional.GAUSSIAN);
                    case "both" -> List.of(Functional.CLOSURE, Functional.GAUSSIAN);
                    default ->
                        throw rism.error(
                                "thermo", "thermo must be std, gf or both, not " + Words.quote(rism.text("thermo")));
                });
        if (rism.isOn("gfCorrection") && !functionals.contains(Functional.GAUSSIAN)) {
            functionals.add(Functional.GAUSSIAN);
        }
        if (rism.isOn("pcplusCorrection") || !rism.isPresent()) {
            functionals.add(Functional.PC_PLUS);
        }
        return functionals;
    }
}
