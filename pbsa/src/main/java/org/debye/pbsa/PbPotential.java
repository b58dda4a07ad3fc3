package org.debye.pbsa;

import java.util.List;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.Grid;
import org.debye.core.InputException;
import org.debye.core.Potential;
import org.debye.core.Shares;
import org.debye.core.Term;
import org.debye.core.Topology;
import org.debye.core.Units;
import org.debye.pbsa.internal.grid.Mesh;
import org.debye.pbsa.internal.grid.Workspace;
import org.debye.pbsa.internal.sums.FaceSums;
import org.debye.pbsa.internal.surface.Spheres;
import org.jspecify.annotations.Nullable;

/** Polar and non-polar solvation of one solute. */
final class PbPotential implements Potential {
    /** Å. An energy needs the surface itself, and nothing beside it. */
    private static final double NO_DEPTH = 1e-3;

    private final PbSettings settings;
    private final Solute solute;
    private final Workspace space;
    private final @Nullable NonpolarTerms nonpolar;
    private @Nullable WarmStart warm;
    private @Nullable Shares shares;

    PbPotential(PbSettings settings, Topology topology, Workspace space) {
        this.settings = settings;
        this.space = space;
        if (settings.immersedInterface
                && (settings.isNonlinear() || settings.isPeriodic() || settings.membrane != null)) {
            throw new InputException(
                    "the immersed-interface method (ipb=4) does not go with the nonlinear equation, a membrane or a periodic cell; use ipb=2");
        }
        solute = Solute.of(topology, settings.radii);
        boolean possible = topology.hasForceField() || !settings.nonpolar.hasDispersion;
        nonpolar =
                settings.nonpolar.hasCavity && possible ? new NonpolarTerms(topology, settings, solute.radii()) : null;
    }

    Placement placement(Coordinates positions) {
        return Placement.of(settings, solute.at(positions));
    }

    MeshPlan plan(Coordinates positions) {
        return new MeshPlan(settings, placement(positions), solute.at(positions));
    }

    @Override
    public Energies energy(Coordinates positions) {
        return energy(positions, placement(positions));
    }

    Energies energy(Coordinates positions, Placement placement) {
        return energy(positions, placement, List.of(charges(positions)));
    }

    FaceSums charges(Coordinates positions) {
        return solute.chargesAt(positions);
    }

    /** The sets of charges must add up to this solute's. */
    Energies energy(Coordinates positions, Placement placement, List<FaceSums> charges) {
        Overlaps overlaps = new Overlaps(space);

        Field field =
                settings.isUniform() ? null : solve(solute, charges, positions, placement, null, NO_DEPTH, overlaps);
        if (field != null && shares != null) {
            addShares(field, Shares.REST, shares);
        }
        Energies energies =
                nonpolar(positions, overlaps, null).with(Term.POISSON_BOLTZMANN, field == null ? 0 : field.energy);
        if (field != null && shares != null) {
            splitByColumn(positions, placement, shares);
        }
        return energies;
    }

    /** From now on, each energy adds ½ q φ to each atom's share. The non-polar terms are not split. */
    PbPotential sharing(@Nullable Shares target) {
        if (target != null && (settings.isNonlinear() || settings.isPeriodic() || settings.immersedInterface)) {
            throw new InputException(
                    "the energy of the nonlinear equation, a periodic cell or ipb=4 cannot be split among residues");
        }
        shares = target;
        return this;
    }

    /** One more solve for each column, with only its atoms charged. */
    private void splitByColumn(Coordinates positions, Placement placement, Shares target) {
        for (int column = 0; column < target.columnCount(); column++) {
            double[] charges = new double[solute.charges().length];
            int source = Shares.REST;
            for (int atom = 0; atom < charges.length; atom++) {
                if (target.column(atom) == column && solute.charges()[atom] != 0) {
                    charges[atom] = solute.charges()[atom];
                    source = atom;
                }
            }
            if (source != Shares.REST) {
                Solute charged = new Solute(solute.topology(), charges, solute.radii());
                addShares(
                        solve(
                                charged,
                                List.of(charged.chargesAt(positions)),
                                positions,
                                placement,
                                null,
                                NO_DEPTH,
                                new Overlaps(space)),
                        source,
                        target);
            }
        }
    }

    /** What comes from a named source is taken out of the rest. */
    private void addShares(Field field, int source, Shares target) {
        double[] reaction = FieldForces.reactionAtAtoms(field);
        for (int atom = 0; atom < solute.charges().length; atom++) {
            double share = Units.COULOMB * solute.charges()[atom] * reaction[4 * atom] / 2;
            target.add(Term.POISSON_BOLTZMANN, atom, source, share);
            target.add(Term.POISSON_BOLTZMANN, atom, Shares.REST, source == Shares.REST ? 0 : -share);
        }
    }

    @Override
    public Energies energyAndForces(Coordinates positions, Forces forces) {
        Overlaps overlaps = new Overlaps(space);
        Field field =
                solve(solute, List.of(charges(positions)), positions, placement(positions), null, NO_DEPTH, overlaps);
        PolarForces polar = FieldForces.of(field);
        for (int k = 0; k < forces.array().length; k++) {
            forces.array()[k] += polar.reactionField()[k] + polar.contact()[k] + polar.reentrant()[k];
        }
        return nonpolar(positions, overlaps, forces.array()).with(Term.POISSON_BOLTZMANN, field.energy);
    }

    PbSolution solution(Coordinates positions, @Nullable Grid grid) {
        Overlaps overlaps = new Overlaps(space);
        Field field = solve(
                solute,
                List.of(charges(positions)),
                positions.copy(),
                placement(positions),
                grid,
                FieldMaps.DEPTH,
                overlaps);
        return new PbSolution(field, nonpolar(positions, overlaps, null).with(Term.POISSON_BOLTZMANN, field.energy));
    }

    private Field solve(
            Solute charged,
            List<FaceSums> charges,
            Coordinates positions,
            Placement placement,
            @Nullable Grid grid,
            double depth,
            Overlaps overlaps) {
        boolean forMaps = grid != null;
        space.reset();
        Spheres atoms = solute.at(positions);
        MeshPlan plan = new MeshPlan(settings, placement, atoms);
        Mesh mesh = plan.mesh(grid == null || settings.isPeriodic() ? plan.lattice(0) : grid, forMaps);
        Region region = new Region(settings, solute, atoms, mesh, overlaps, depth, space);
        Field field = new Field(
                settings,
                charged,
                charges,
                placement,
                region,
                forMaps ? Field.FOR_POTENTIAL : Field.FOR_ENERGY,
                space,
                warm);
        if (warm != null) {
            warm.keep(field);
        }
        return field;
    }

    /** From now on, each solve starts from the one before. */
    PbPotential warmStarted() {
        warm = new WarmStart();
        return this;
    }

    private Energies nonpolar(Coordinates positions, Overlaps overlaps, double @Nullable [] forces) {
        return nonpolar == null ? Energies.ZERO : nonpolar.evaluate(positions.array(), overlaps, space, forces);
    }
}
