package org.debye.mmpbsa;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * The result of a {@link Decomposition} in one solvent. Residues are indices into the complex, from 0. A pair's entry is what the first residue gets from the second: half of their interaction.
 */
public final class ResidueEnergies {
    /** In place of a pair's second residue, everything. */
    public static final int ALL = -1;

    public enum Part {
        WHOLE,
        SIDE_CHAIN,
        BACKBONE
    }

    public enum Column {
        INTERNAL,
        VAN_DER_WAALS,
        ELECTROSTATIC,
        POLAR,
        NON_POLAR,
        TOTAL
    }

    /** One frame of one species. */
    public interface Table {
        /** By {@link Column}. */
        double[] get(Part part, int residue, int other);
    }

    /** A partner's own trajectory, and which of the complex's residues it has. */
    private record Own(ResidueEnergies energies, int[] residues) {
        int place(int residue) {
            return residue == ALL ? ALL : Arrays.binarySearch(residues, residue);
        }
    }

    private final ShareMoments moments;
    private final ShareLayout layout;
    private final @Nullable Pass pass;
    private final Map<Species, Own> own = new EnumMap<>(Species.class);

    ResidueEnergies(ShareMoments moments, @Nullable Pass pass) {
        this.moments = moments;
        this.pass = pass;
        layout = moments.layout;
    }

    ResidueEnergies withFree(Species partner, ResidueEnergies energies, int[] residues) {
        ResidueEnergies next = new ResidueEnergies(moments, pass);
        next.own.putAll(own);
        next.own.put(partner, new Own(energies, residues));
        return next;
    }

    public Decomposition settings() {
        return layout.settings;
    }

    private static ShareLayout.View view(Species species) {
        return species == Species.COMPLEX
                ? ShareLayout.View.BOUND
                : species == Species.DIFFERENCE ? ShareLayout.View.DIFFERENCE : ShareLayout.View.FREE;
    }

    private Optional<Own> owner(int residue) {
        return own.values().stream()
                .filter(partner -> partner.place(residue) >= 0)
                .findFirst();
    }

    /** By {@link Column}. For the receptor or the ligand, the residues must be its own. */
    public List<Statistic> statistics(Species species, Part part, int residue, int other) {
        if (species == Species.COMPLEX || own.isEmpty()) {
            return moments.statistics(layout.entry(view(species), part, residue, other));
        }
        Optional<Own> partner = owner(residue);
        List<Statistic> bound = statistics(Species.COMPLEX, part, residue, other);
        if (other != ALL && !partner.equals(owner(other))) {
            return bound;
        }
        List<Statistic> free = partner.map(found ->
                        found.energies.statistics(Species.COMPLEX, part, found.place(residue), found.place(other)))
                .orElseGet(() -> moments.statistics(layout.entry(ShareLayout.View.FREE, part, residue, other)));
        return species == Species.DIFFERENCE
                ? IntStream.range(0, free.size())
                        .mapToObj(k -> bound.get(k).minus(free.get(k)))
                        .toList()
                : free;
    }

    /** A whole residue's total: its difference, or in a stability run its own energy. */
    public Estimate total(int residue) {
        return owner(residue)
                .map(found -> total(ShareLayout.View.BOUND, residue)
                        .minusIndependent(found.energies.total(found.place(residue))))
                .orElseGet(() -> total(layout.views.get(layout.views.size() - 1), residue));
    }

    private Estimate total(ShareLayout.View view, int residue) {
        return moments.total(layout.entry(view, Part.WHOLE, residue, ALL));
    }

    /** Pairs need {@link Decomposition#withFramesKept}, and differences a single trajectory. */
    public Iterable<Table> frames(Species species) {
        Own partner = own.get(species);
        if (partner != null) {
            return () -> StreamSupport.stream(
                            partner.energies.frames(Species.COMPLEX).spliterator(), false)
                    .<Table>map(table ->
                            (part, residue, other) -> table.get(part, partner.place(residue), partner.place(other)))
                    .iterator();
        }
        if (pass == null || (species == Species.DIFFERENCE && !own.isEmpty())) {
            throw new IllegalStateException("these frames were not kept");
        }
        return pass.rows(row -> (part, residue, other) -> {
            double[] values = new double[Column.values().length];
            layout.load(row.values(), layout.entry(view(species), part, residue, other), values);
            return values;
        });
    }
}
