package org.debye.cli.internal.mmpbsa;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.debye.core.ComplexPotential;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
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
record PairCutoff(SolventModel solvent, double cutoff, boolean cutsCoulomb) implements SolventModel {
    @Override
    public List<Term> terms() {
        return solvent.terms();
    }

    @Override
    public SoluteMedium soluteMedium() {
        return solvent.soluteMedium();
    }

    @Override
    public Map<String, Object> settings() {
        Map<String, Object> settings = new LinkedHashMap<>(solvent.settings());
        settings.put("vanDerWaalsCutoff", cutoff);
        settings.put("coulombCutoff", cutsCoulomb ? cutoff : "none");
        return settings;
    }

    @Override
    public Potential bind(Topology solute, Precision precision) {
        Potential whole = ForceField.in(soluteMedium()).bind(solute, precision);
        Potential cut = ForceField.in(soluteMedium()).withCutoff(cutoff).bind(solute, precision);
        return solvent.bind(solute, precision).plus(new Potential() {
            @Override
            public Energies energy(Coordinates positions) {
                return lost(cut.energy(positions), whole.energy(positions));
            }

            @Override
            public Energies energyAndForces(Coordinates positions, Forces forces) {
                throw new UnsupportedOperationException("scoring needs no forces");
            }
        });
    }

    @Override
    public ComplexPotential bind(Partners partners, Precision precision) {
        ComplexPotential whole = ForceField.in(soluteMedium()).bind(partners, precision);
        ComplexPotential cut = ForceField.in(soluteMedium()).withCutoff(cutoff).bind(partners, precision);
        return solvent.bind(partners, precision).plus(positions -> {
            SpeciesEnergies all = whole.energies(positions);
            SpeciesEnergies near = cut.energies(positions);
            return new SpeciesEnergies(lost(near.complex(), all.complex()), lost(near.receptor(), all.receptor()), lost(near.ligand(), all.ligand()));
        });
    }

    private Energies lost(Energies near, Energies all) {
        Energies difference = near.minus(all);
        return Energies.of(Term.VAN_DER_WAALS, difference.get(Term.VAN_DER_WAALS)).with(Term.COULOMB, cutsCoulomb ? difference.get(Term.COULOMB) : 0);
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
