package org.debye.rism.solvent;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.debye.core.internal.Internal;
import org.debye.rism.internal.grid.Response;
import org.jspecify.annotations.Nullable;

/** How a bulk solvent responds to a solute: the content of an .xvv file, and all that 3D-RISM needs of the solvent. Immutable. */
public final class Susceptibility {
    /**
     * A site in the solvent.
     *
     * @param species the number of its kind of molecule, from 0
     * @param density its atoms per Å³
     * @param moleculeCharge the net charge of that molecule, e
     */
    public record Component(Site site, int species, double density, double moleculeCharge) {}

    private final String source;
    private final Bulk bulk;
    private final List<Component> components;
    private final Response response;
    private final @Nullable Response change;
    private final double compressibilityChange;

    /** Every atom in its molecule's frame; empty if an old file had none. */
    final double[] coordinates;

    Susceptibility(
            String source,
            Bulk bulk,
            List<Component> components,
            double[] coordinates,
            Response response,
            @Nullable Response change,
            double compressibilityChange) {
        this.source = source;
        this.bulk = bulk;
        this.components = components;
        this.coordinates = coordinates;
        this.response = response;
        this.change = change;
        this.compressibilityChange = compressibilityChange;
    }

    /** Reads an .xvv file of any version. */
    public static Susceptibility read(Path path) {
        return new XvvReader(path).read();
    }

    /** Writes an .xvv file of version 1.001. */
    public void write(Writer out) throws IOException {
        new XvvWriter(out).write(this);
    }

    /** Under another name, and with the first so many wave numbers at most. */
    Susceptibility shortened(String name, int count) {
        int kept = Math.min(count, response.values()[0].length);
        return new Susceptibility(
                name,
                bulk,
                components,
                coordinates,
                response.shortened(kept),
                change == null ? null : change.shortened(kept),
                compressibilityChange);
    }

    /** Where it came from, for messages. */
    public String source() {
        return source;
    }

    public Bulk bulk() {
        return bulk;
    }

    public List<Component> components() {
        return components;
    }

    /** Whether it has the temperature derivatives that energies and entropies need. */
    public boolean hasDerivatives() {
        return change != null;
    }

    @Internal
    public Response response() {
        return response;
    }

    @Internal
    public Response responseChange() {
        return Objects.requireNonNull(change);
    }

    /** T ∂/∂T of {@link Bulk#compressibility}, Å³; 0 without derivatives. */
    @Internal
    public double compressibilityChange() {
        return compressibilityChange;
    }
}
