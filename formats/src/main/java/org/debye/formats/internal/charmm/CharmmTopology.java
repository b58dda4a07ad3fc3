package org.debye.formats.internal.charmm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.debye.core.Atom;
import org.debye.core.Element;
import org.debye.core.InputException;
import org.debye.core.Residue;
import org.debye.core.Topology;
import org.debye.core.internal.terms.Adjacency;
import org.debye.core.internal.terms.CmapGrid;
import org.debye.core.internal.terms.Interactions;
import org.debye.core.internal.terms.LennardJones;
import org.debye.core.internal.terms.SiteForm;
import org.debye.core.internal.terms.TermKind;
import org.debye.core.internal.terms.TermTable;
import org.debye.core.internal.text.Words;
import org.debye.formats.internal.system.AtomList;
import org.debye.formats.internal.system.Terms;
import org.jspecify.annotations.Nullable;

/** Joins a PSF with its parameters. */
public final class CharmmTopology {
    private final Psf psf;
    private final List<Path> files;
    private final boolean geometric;
    private final Parameters parameters = new Parameters();
    private final Terms terms = new Terms();
    private final Map<CmapGrid, Integer> maps = new LinkedHashMap<>();
    private final BitSet sites = new BitSet();
    private final List<Atom> atoms;
    private final List<int[]> bonds;
    private final Adjacency bonded;

    /** The first atom of the first term that lacks each parameter. */
    private final Map<String, Integer> missing = new LinkedHashMap<>();

    private CharmmTopology(Psf psf, List<Path> files, boolean geometric) {
        this.psf = psf;
        this.files = files;
        this.geometric = geometric;
        files.forEach(file -> ParameterFile.read(file, parameters));
        psf.lonePairs.forEach(pair -> sites.set(pair.atoms()[0]));
        bonds = psf.terms("NBOND").stream()
                .filter(bond -> !sites.get(bond[0]) && !sites.get(bond[1]))
                .toList();
        TermTable.Builder graph = new TermTable.Builder(TermKind.EXCLUSION);
        bonds.forEach(graph::add);
        bonded = new Adjacency(psf.atoms.atoms().size(), graph.build());
        atoms = AtomList.withElements(typed(), bonded);
    }

    /** Without files, the topology has no force field. {@code geometric} combines radii by their geometric mean, as OPLS does. */
    public static Topology read(Path path, List<Path> files, boolean geometric) {
        CharmmTopology reader = new CharmmTopology(Psf.read(path), files, geometric);
        return new Topology(
                path.toString(), reader.atoms, reader.psf.atoms.residues(), "", null, reader.interactions());
    }

    private List<Atom> typed() {
        boolean numbered = !files.isEmpty()
                && psf.atoms.atoms().stream()
                        .allMatch(atom -> atom.type().chars().allMatch(Character::isDigit));
        return psf.atoms.atoms().stream()
                .map(atom -> {
                    String type = numbered ? parameters.typesByNumber.get(atom.type()) : atom.type();
                    if (type == null) {
                        throw new InputException(
                                psf.path + " gives its types as numbers, and there is no MASS record for " + atom.type()
                                        + searched() + "; add the topology file (.rtf) that it was built with");
                    }
                    return new Atom(
                            atom.name(),
                            type,
                            parameters.elements.getOrDefault(type, Element.NONE),
                            atom.mass(),
                            atom.charge(),
                            Double.NaN,
                            Double.NaN,
                            atom.residue());
                })
                .toList();
    }

    private String searched() {
        return " in " + files.stream().map(Path::toString).collect(Collectors.joining(", "));
    }

    private Interactions interactions() {
        psf.lonePairs.forEach(this::site);
        if (files.isEmpty()) {
            bonds.forEach(bond -> terms.link(bond[0], bond[1]));
            return new Interactions(
                    Interactions.Family.BARE_PSF, terms.build(), List.of(), LennardJones.none(atoms.size()));
        }
        each(
                IntStream.range(0, atoms.size())
                        .mapToObj(atom -> new int[] {atom})
                        .toList(),
                "atom type",
                types -> parameters.wells.get(types.get(0)),
                (atom, well) -> {});
        each(bonds, "bond", types -> parameters.bonds.get(Terms.key(types)), this::bond);
        each(psf.terms("NTHETA"), "angle", types -> parameters.angles.get(Terms.key(types)), this::angle);
        each(
                psf.terms("NPHI"),
                "dihedral",
                parameters::dihedral,
                (term, series) -> series.values()
                        .forEach(values ->
                                terms.of(TermKind.TORSION).add(term, values[0], values[1], Math.toRadians(values[2]))));
        each(psf.terms("NIMPHI"), "improper", parameters::improper, this::improper);
        each(
                psf.terms("NCRTERM"),
                "cross-term",
                types -> parameters.maps.get(String.join(" ", types)),
                this::crossTerm);
        if (!missing.isEmpty()) {
            int first = missing.values().iterator().next();
            Residue residue = psf.atoms.residues().get(atoms.get(first).residue());
            throw new InputException(psf.path + " needs parameters that are not" + searched() + ": "
                    + Words.some(missing.keySet(), 8) + "; the first is at atom " + (first + 1) + " ("
                    + atoms.get(first).name() + " of " + residue.name() + " " + residue.id() + ")");
        }
        exclusions();
        return new Interactions(
                Interactions.Family.CHARMM,
                terms.build(),
                List.copyOf(maps.keySet()),
                Terms.lennardJones(
                        psf.path,
                        atoms,
                        (type, other) -> parameters
                                .between(type, other, false, geometric)
                                .coefficients()));
    }

    private interface LookUp<T> {
        @Nullable
        T find(List<String> types);
    }

    private <T> void each(List<int[]> listed, String noun, LookUp<T> table, BiConsumer<int[], T> add) {
        Map<List<String>, Optional<T>> known = new HashMap<>();
        for (int[] term : listed) {
            List<String> types = types(term);
            known.computeIfAbsent(types, key -> Optional.ofNullable(table.find(key)))
                    .ifPresentOrElse(
                            found -> add.accept(term, found),
                            () -> missing.putIfAbsent(noun + " " + String.join("-", types), term[0]));
        }
    }

    private List<String> types(int... term) {
        return Arrays.stream(term).mapToObj(atom -> atoms.get(atom).type()).toList();
    }

    private void bond(int[] term, double[] values) {
        if (values[0] >= ParameterFile.RIGID) {
            terms.link(term[0], term[1]);
            terms.constrain(term[0], term[1], values[1]);
        } else {
            terms.of(TermKind.BOND).add(term, values[0], values[1]);
        }
    }

    private void angle(int[] term, double[] values) {
        if (values[0] < ParameterFile.RIGID) {
            terms.of(TermKind.ANGLE).add(term, values[0], Math.toRadians(values[1]));
        } else {
            double[] arms = IntStream.of(0, 2)
                    .mapToDouble(end ->
                            parameters.bonds.getOrDefault(Terms.key(types(term[end], term[1])), new double[2])[1])
                    .toArray();
            terms.constrain(
                    term[0],
                    term[2],
                    Math.sqrt(arms[0] * arms[0]
                            + arms[1] * arms[1]
                            - 2 * arms[0] * arms[1] * Math.cos(Math.toRadians(values[1]))));
        }
        if (values.length > 2 && values[2] != 0) {
            terms.of(TermKind.UREY_BRADLEY).add(new int[] {term[0], term[2]}, values[2], values[3]);
        }
    }

    private void improper(int[] term, double[] values) {
        if (values[1] == 0) {
            terms.of(TermKind.IMPROPER).add(term, values[0], Math.toRadians(values[2]));
        } else {
            terms.of(TermKind.COSINE_IMPROPER).add(term, values[0], values[1], Math.toRadians(values[2]));
        }
    }

    private void crossTerm(int[] term, CmapGrid map) {
        if (!Arrays.equals(term, 1, 4, term, 4, 7)) {
            throw new InputException(psf.path + ": the two torsions of the cross-term at atom " + (term[0] + 1)
                    + " do not follow one another, which Debye needs");
        }
        terms.of(TermKind.CMAP)
                .add(
                        new int[] {term[0], term[1], term[2], term[3], term[7]},
                        maps.computeIfAbsent(map, added -> maps.size()));
    }

    private void site(Psf.LonePair pair) {
        double[] values = pair.values();
        if (pair.atoms().length == 3) {
            terms.site(pair.atoms(), SiteForm.ON_LINE, -values[1], -values[0], 0);
        } else {
            terms.site(
                    pair.atoms(),
                    values[0] < 0 ? SiteForm.BISECTOR : SiteForm.INTERNAL,
                    Math.abs(values[0]),
                    Math.toRadians(values[1]),
                    Math.toRadians(values[2]));
        }
    }

    private void exclusions() {
        TermTable.Builder excluded = terms.of(TermKind.EXCLUSION);
        psf.exclusions.forEach(excluded::add);
        Adjacency listed = new Adjacency(atoms.size(), excluded.build());
        Map<Integer, List<Integer>> hosted = new HashMap<>();
        psf.lonePairs.forEach(pair -> hosted.computeIfAbsent(pair.atoms()[1], host -> new ArrayList<>(List.of(host)))
                .add(pair.atoms()[0]));
        BiConsumer<Integer, Integer> withSites = (atom, other) -> {
            for (int first : hosted.getOrDefault(atom, List.of(atom))) {
                hosted.getOrDefault(other, List.of(other)).stream()
                        .filter(second -> second != first)
                        .forEach(second -> excluded.add(new int[] {first, second}));
            }
        };
        hosted.keySet().forEach(host -> withSites.accept(host, host));
        bonded.forEachWithin(Math.min(3, parameters.exclusionMode - 1), (atom, other, apart) -> {
            if (apart < 3) {
                withSites.accept(atom, other);
                return;
            }
            excluded.add(new int[] {atom, other});
            if (parameters.exclusionMode == 5 && Arrays.binarySearch(listed.of(atom), other) < 0) {
                oneFour(atom, other);
            }
        });
    }

    private void oneFour(int atom, int other) {
        double[] well = parameters
                .between(atoms.get(atom).type(), atoms.get(other).type(), true, geometric)
                .coefficients();
        if (well[2] == 12) {
            terms.of(TermKind.PAIR_14).add(new int[] {atom, other}, well[0], well[1], parameters.coulombScale14);
        } else {
            double[] mie = LennardJones.mie(well[0], well[1], well[2]);
            terms.of(TermKind.GENERAL_PAIR_14)
                    .add(
                            new int[] {atom, other},
                            mie[0],
                            mie[1],
                            well[2],
                            parameters.coulombScale14
                                    * atoms.get(atom).charge()
                                    * atoms.get(other).charge());
        }
    }
}
