package org.debye.rism;

import java.util.Map;
import java.util.Optional;
import org.debye.rism.solvent.Closure;

/**
 * The line a V + b in the partial molar volume. It holds only for the closure, solvent and temperature that it was fitted to.
 *
 * @param slope a, kcal/(mol Å³)
 * @param offset b, kcal/mol
 * @param slopeChange da/dT, per K
 * @param offsetChange db/dT, per K
 */
public record UniversalCorrection(double slope, double offset, double slopeChange, double offsetChange) {
    /** Amber's coefficients for pure SPC/E water at 298 K. There are some for KH and PSE-3. */
    public static Optional<UniversalCorrection> ofReferenceWater(Closure closure) {
        return Optional.ofNullable(Map.of(
                        Closure.KH,
                        new UniversalCorrection(-0.149818, -0.1136266, -0.00053163, 0.0103954),
                        Closure.pse(3),
                        new UniversalCorrection(-0.1185262, -0.263367, -0.0005104617, 0.0104074))
                .get(closure));
    }
}
