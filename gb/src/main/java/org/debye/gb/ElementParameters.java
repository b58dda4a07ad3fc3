package org.debye.gb;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.debye.core.Atom;
import org.debye.core.Element;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Tables;

/** An element's screening factor, and its coefficients in tanh(αΨ − βΨ² + γΨ³). */
public record ElementParameters(double screening, double alpha, double beta, double gamma) {
    private static final Map<String, ElementParameters> TABLE = new HashMap<>();

    static {
        for (String[] row : Tables.read(ElementParameters.class, "models.csv")) {
            TABLE.put(
                    row[0] + row[1] + row[2],
                    new ElementParameters(
                            Numbers.parse(row[3]),
                            Numbers.parse(row[4]),
                            Numbers.parse(row[5]),
                            Numbers.parse(row[6])));
        }
    }

    /** The published GBn2 values for proteins and ligands. */
    public static ElementParameters gbn2(Element element) {
        return lookUp("GBN2protein", element);
    }

    static ElementParameters of(BornModel model, Atom atom, boolean nucleic) {
        return switch (model) {
            case HCT -> new ElementParameters(atom.screening(), 0, 0, 0);
            case OBC1, OBC2 -> {
                ElementParameters shared = Objects.requireNonNull(TABLE.get(model + "allany"));
                yield new ElementParameters(atom.screening(), shared.alpha, shared.beta, shared.gamma);
            }
            case GBN -> lookUp("GBNall", atom.element());
            case GBN2 -> lookUp(nucleic ? "GBN2nucleic" : "GBN2protein", atom.element());
        };
    }

    private static ElementParameters lookUp(String set, Element element) {
        return Objects.requireNonNull(TABLE.getOrDefault(set + element.symbol(), TABLE.get(set + "other")));
    }
}
