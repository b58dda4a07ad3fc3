package org.debye.cli.internal.mmpbsa;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.debye.core.ComplexPotential;
import org.debye.core.Energies;
import org.debye.core.Partners;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.core.Shares;
import org.debye.core.SoluteMedium;
import org.debye.core.SolventModel;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.pbsa.internal.surface.ExcludedArea;

/** A solvent with no surface term of its own, and that of molsurf=1: the solvent-excluded area on the topology's radii. */
record ExcludedAreaSolvent(SolventModel polar, double tension, double offset, double probe, double widening)
        implements SolventModel {
    @Override
    public List<Term> terms() {
        return Stream.concat(polar.terms().stream(), Stream.of(Term.SURFACE)).toList();
    }

    @Override
    public SoluteMedium soluteMedium() {
        return polar.soluteMedium();
    }

    @Override
    public Map<String, Object> settings() {
        Map<String, Object> settings = new LinkedHashMap<>(polar.settings());
        settings.put("surfaceArea", "solvent_excluded");
        settings.put("probe", probe);
        settings.put("radiusWidening", widening);
        return settings;
    }

    private Potential area(Topology solute, Precision precision) {
        double[] radii = solute.perAtom(atom -> Math.max(0, atom.radius() + widening));
        return Potential.withoutForces(positions -> Energies.of(
                Term.SURFACE,
                tension * ExcludedArea.of(positions.array(), radii, probe, precision == Precision.SINGLE) + offset));
    }

    @Override
    public Potential bind(Topology solute, Precision precision) {
        return polar.bind(solute, precision).plus(area(solute, precision));
    }

    @Override
    public ComplexPotential bind(Partners partners, Precision precision) {
        return polar.bind(partners, precision)
                .plus(ComplexPotential.separately(partners, solute -> area(solute, precision)));
    }

    @Override
    public boolean hasShares() {
        return polar.hasShares();
    }

    @Override
    public Potential bind(Topology solute, Precision precision, Shares shares) {
        return polar.bind(solute, precision, shares).plus(area(solute, precision));
    }

    @Override
    public ComplexPotential bind(Partners partners, Precision precision, Shares bound, Shares free) {
        return polar.bind(partners, precision, bound, free)
                .plus(ComplexPotential.separately(partners, solute -> area(solute, precision)));
    }

    @Override
    public List<String> warnings(Topology solute) {
        return polar.warnings(solute);
    }
}
