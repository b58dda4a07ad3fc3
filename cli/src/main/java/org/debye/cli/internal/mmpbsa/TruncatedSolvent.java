package org.debye.cli.internal.mmpbsa;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.debye.cli.internal.pb.PairCutoffs;
import org.debye.core.ComplexPotential;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Partners;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.core.SoluteMedium;
import org.debye.core.SolventModel;
import org.debye.core.SpeciesEnergies;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.forcefield.ForceField;

/** A solvent that also cuts off the solute's own pairs, as cutnb does. It adds the difference from the whole sums. */
record TruncatedSolvent(SolventModel solvent, PairCutoffs cutoffs) implements SolventModel {
    @Override
    public List<Term> terms() {
        return solvent.terms();
    }

    @Override
    public SoluteMedium soluteMedium() {
        return solvent.soluteMedium();
    }

    /** So that a decomposition is refused, rather than left out. */
    @Override
    public boolean hasShares() {
        return true;
    }

    @Override
    public Map<String, Object> settings() {
        Map<String, Object> settings = new LinkedHashMap<>(solvent.settings());
        settings.put("vanDerWaalsCutoff", cutoffs.vanDerWaals());
        settings.put("coulombCutoff", Double.isFinite(cutoffs.coulomb()) ? cutoffs.coulomb() : "none");
        return settings;
    }

    @Override
    public Potential bind(Topology solute, Precision precision) {
        List<Potential> sums =
                forceFields().map(field -> field.bind(solute, precision)).toList();
        return solvent.bind(solute, precision)
                .plus(Potential.withoutForces(positions -> lost(sums.stream().map(sum -> sum.energy(positions)))));
    }

    @Override
    public ComplexPotential bind(Partners partners, Precision precision) {
        List<ComplexPotential> sums =
                forceFields().map(field -> field.bind(partners, precision)).toList();
        return solvent.bind(partners, precision).plus(positions -> {
            List<SpeciesEnergies> each =
                    sums.stream().map(sum -> sum.energies(positions)).toList();
            return new SpeciesEnergies(
                    lost(each.stream().map(SpeciesEnergies::complex)),
                    lost(each.stream().map(SpeciesEnergies::receptor)),
                    lost(each.stream().map(SpeciesEnergies::ligand)));
        });
    }

    /** With no cutoff, then with that for van der Waals, then with that for Coulomb. */
    private Stream<ForceField> forceFields() {
        return Stream.of(Double.POSITIVE_INFINITY, cutoffs.vanDerWaals(), cutoffs.coulomb())
                .map(ForceField.in(soluteMedium())::withCutoff);
    }

    private static Energies lost(Stream<Energies> byForceField) {
        List<Energies> each = byForceField.toList();
        return Energies.of(Term.VAN_DER_WAALS, each.get(1).minus(each.get(0)).get(Term.VAN_DER_WAALS))
                .with(Term.COULOMB, each.get(2).minus(each.get(0)).get(Term.COULOMB));
    }

    @Override
    public long workspaceBytes(Topology solute, Coordinates positions) {
        return solvent.workspaceBytes(solute, positions);
    }

    @Override
    public List<String> warnings(Topology solute) {
        return solvent.warnings(solute);
    }
}
