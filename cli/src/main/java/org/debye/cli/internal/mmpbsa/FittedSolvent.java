package org.debye.cli.internal.mmpbsa;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.debye.core.Atom;
import org.debye.core.ComplexPotential;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.Partners;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.core.SoluteMedium;
import org.debye.core.SolventModel;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.md.internal.Superposition;

/**
 * A solvent that sees each frame of the complex fitted onto {@code reference} by mass, as MMPBSA.py hands them on.
 * 3D-RISM needs that to give its numbers: turning a charged solute against the grid moves them by tenths of a kcal/mol.
 */
record FittedSolvent(SolventModel solvent, Coordinates reference) implements SolventModel {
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
        settings.put("fittedToFirstFrame", true);
        return settings;
    }

    @Override
    public Potential bind(Topology solute, Precision precision) {
        Potential unfitted = solvent.bind(solute, precision);
        double[] masses = solute.perAtom(Atom::mass);
        return new Potential() {
            @Override
            public Energies energy(Coordinates positions) {
                return unfitted.energy(Superposition.fitted(positions, reference, masses));
            }

            @Override
            public Energies energyAndForces(Coordinates positions, Forces forces) {
                throw new UnsupportedOperationException("scoring needs no forces");
            }
        };
    }

    @Override
    public ComplexPotential bind(Partners partners, Precision precision) {
        ComplexPotential unfitted = solvent.bind(partners, precision);
        double[] masses = partners.complex().perAtom(Atom::mass);
        return positions -> unfitted.energies(Superposition.fitted(positions, reference, masses));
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
