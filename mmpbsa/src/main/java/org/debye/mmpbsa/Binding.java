package org.debye.mmpbsa;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debye.core.Atom;
import org.debye.core.Coordinates;
import org.debye.core.InputException;
import org.debye.core.Mask;
import org.debye.core.Partners;
import org.debye.core.SolventModel;
import org.debye.core.Topology;
import org.debye.core.Trajectory;
import org.debye.core.internal.Internal;
import org.debye.core.internal.geometry.NeighbourGrid;
import org.debye.core.internal.text.Words;
import org.debye.trajectory.Processing;
import org.debye.trajectory.internal.FrameWork;
import org.debye.trajectory.internal.PostProcessor;
import org.jspecify.annotations.Nullable;

/** A complex to score by the single-trajectory end-state method (Kollman et al., Acc. Chem. Res. 33, 889, 2000). Immutable. */
public final class Binding {

    private final Topology complex;
    private final @Nullable Partners partners;

    /** What turns the frames, which are the wild type's, into this complex. */
    private final @Nullable Mutation mutation;

    private Binding(Topology complex, @Nullable Partners partners) {
        this(complex, partners, null);
    }

    private Binding(Topology complex, @Nullable Partners partners, @Nullable Mutation mutation) {
        this.mutation = mutation;
        if (!complex.hasForceField()) {
            throw new InputException(
                    complex.source() + " has charges and radii but no force field, which scoring needs; give a prmtop");
        }
        this.complex = complex;
        this.partners = partners;
    }

    /** The receptor is all that the ligand's mask leaves. */
    public static Binding of(Topology complex, Mask ligand) {
        return of(complex, ligand, Coordinates.wrap());
    }

    /** The same, for a mask that takes distances from {@code positions}. */
    public static Binding of(Topology complex, Mask ligand, Coordinates positions) {
        return new Binding(complex, LigandChoice.cut(complex, ligand, positions));
    }

    /** Finds where the ligand's residues stand in the complex. */
    public static Binding of(Topology complex, Topology receptor, Topology ligand) {
        return new Binding(
                complex,
                PartnerMatching.match(complex, receptor, ligand, PartnerMatching.locate(complex, receptor, ligand)));
    }

    /** For a ligand in several pieces: the mask says where they stand in the complex. */
    public static Binding of(Topology complex, Topology receptor, Topology ligand, Mask ligandInComplex) {
        return new Binding(
                complex,
                PartnerMatching.match(
                        complex, receptor, ligand, LigandChoice.select(complex, ligandInComplex, Coordinates.wrap())));
    }

    /** Scores only the molecule itself. */
    public static Binding stability(Topology molecule) {
        return new Binding(molecule, null);
    }

    /** A mutant of this complex, which is scored on the wild type's frames. */
    public Binding mutated(Mutation change) {
        if (mutation != null || change.wildType().atomCount() != complex.atomCount()) {
            throw new IllegalArgumentException("the mutation is not one of this complex");
        }
        int[] ligand = partners == null ? new int[0] : partners.ligandAtoms();
        return new Binding(
                change.mutant(),
                partners == null
                        ? null
                        : Partners.cut(
                                change.mutant(),
                                IntStream.range(0, change.sources.length)
                                        .filter(atom -> Arrays.binarySearch(ligand, change.sources[atom]) >= 0)
                                        .toArray()),
                change);
    }

    /** The same with another topology for the free receptor or ligand, which must fit the complex. */
    public Binding withTopology(Species partner, Topology own) {
        return new Binding(
                complex,
                PartnerMatching.match(
                        complex,
                        partner == Species.RECEPTOR ? own : topology(Species.RECEPTOR),
                        partner == Species.LIGAND ? own : topology(Species.LIGAND),
                        atoms(Species.LIGAND)),
                mutation);
    }

    /** The complex alone, for a run whose partners have their own trajectories. */
    @Internal
    public Binding withoutPartners() {
        return new Binding(complex, null, mutation);
    }

    public Optional<Mutation> mutation() {
        return Optional.ofNullable(mutation);
    }

    /** The complex, and the receptor and the ligand if there are any. */
    public List<Species> species() {
        return List.of(Species.values()).subList(0, partners == null ? 1 : 3);
    }

    public Topology topology(Species species) {
        return species == Species.COMPLEX
                ? complex
                : species == Species.RECEPTOR
                        ? partners().orElseThrow().receptor()
                        : partners().orElseThrow().ligand();
    }

    /** Indices into the complex, ascending. */
    public int[] atoms(Species species) {
        return species == Species.COMPLEX
                ? IntStream.range(0, complex.atomCount()).toArray()
                : species == Species.RECEPTOR
                        ? partners().orElseThrow().receptorAtoms()
                        : partners().orElseThrow().ligandAtoms();
    }

    /** Indices into the complex, ascending. */
    public int[] residues(Species species) {
        return Arrays.stream(atoms(species))
                .map(atom -> complex.atom(atom).residue())
                .distinct()
                .toArray();
    }

    /** The residues of either partner that have an atom within so many Å of the other. */
    public int[] interfaceResidues(Coordinates positions, double distance) {
        return Stream.of(Species.RECEPTOR, Species.LIGAND)
                .flatMapToInt(species -> {
                    double[] xyz = positions.array();
                    NeighbourGrid other = new NeighbourGrid(
                            xyz, atoms(species == Species.LIGAND ? Species.RECEPTOR : Species.LIGAND), distance);
                    return Arrays.stream(atoms(species))
                            .filter(atom -> other.anyNear(xyz[3 * atom], xyz[3 * atom + 1], xyz[3 * atom + 2]));
                })
                .map(atom -> complex.atom(atom).residue())
                .sorted()
                .distinct()
                .toArray();
    }

    public Topology complex() {
        return complex;
    }

    /** Empty for a stability run. */
    public Optional<Partners> partners() {
        return Optional.ofNullable(partners);
    }

    /** Scores every frame, on all cores. */
    public BindingResult score(SolventModel solvent, Trajectory trajectory) {
        return score(List.of(solvent), trajectory, Processing.defaults()).get(0);
    }

    /** Scores in each solvent, in one pass over the frames. */
    public List<BindingResult> score(List<SolventModel> solvents, Trajectory trajectory, Processing options) {
        return new Scoring(this, solvents, null).run(trajectory, options);
    }

    /** Also splits the energies among residues, in each solvent that {@linkplain SolventModel#hasShares has shares}. */
    public List<BindingResult> score(
            List<SolventModel> solvents, Decomposition decomposition, Trajectory trajectory, Processing options) {
        return new Scoring(this, solvents, decomposition).run(trajectory, options);
    }

    /** Scores many mutants in one pass. For each solvent, the residues that help binding most come first. */
    public List<List<MutationEffect>> scan(
            List<Mutation> mutations, List<SolventModel> solvents, Trajectory trajectory, Processing options) {
        if (partners == null) {
            throw new InputException("a scan needs a ligand");
        }
        return new Scan(this, mutations, solvents).run(trajectory, options);
    }

    /** Frames are checked as they are stored, and then mutated. */
    FrameWork work(Supplier<Function<Coordinates, double[]>> factory, ToDoubleFunction<Coordinates> bytes) {
        int[] ligand = partners == null ? new int[0] : partners.ligandAtoms();
        Mutation change = mutation;
        return change == null
                ? new FrameWork(complex, ligand, factory, bytes)
                : new FrameWork(
                        change.wildType(),
                        Arrays.stream(ligand)
                                .map(atom -> change.sources[atom])
                                .sorted()
                                .toArray(),
                        () -> factory.get().compose(change::apply),
                        positions -> bytes.applyAsDouble(change.apply(positions)));
    }

    /** In order, and returns how many there were. */
    long forEachFrame(Trajectory trajectory, Processing options, Consumer<Coordinates> action) {
        long[] count = new long[1];
        PostProcessor.run(
                trajectory, work(() -> positions -> new double[0], positions -> 0), options, () -> (row, positions) -> {
                    count[0]++;
                    action.accept(mutation == null ? positions : mutation.apply(positions));
                });
        return count[0];
    }

    /** What a journal's rows depend on. */
    Map<String, String> settings(List<SolventModel> solvents, Processing options) {
        Map<String, String> settings = new TreeMap<>();
        mutation().ifPresent(change -> settings.put("mutation", change.toString()));
        settings.put("frames", options.frames().toString());
        settings.put("precision", options.precision().name().toLowerCase(Locale.ROOT));
        settings.put("ligand atoms", partners == null ? "none" : Words.ranges(partners.ligandAtoms()));
        settings.put(
                "radii",
                complex.radiusSet() + " "
                        + Integer.toHexString(Arrays.hashCode(complex.perAtom(Atom::radius))
                                ^ Arrays.hashCode(complex.perAtom(Atom::screening))));
        for (int k = 0; k < solvents.size(); k++) {
            String prefix = "solvent " + (k + 1) + " ";
            solvents.get(k).settings().forEach((name, value) -> settings.put(prefix + name, value.toString()));
        }
        return settings;
    }
}
