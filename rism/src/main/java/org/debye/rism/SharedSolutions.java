package org.debye.rism;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import org.debye.core.Coordinates;
import org.debye.core.Energies;
import org.debye.core.Forces;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.core.SoluteMedium;
import org.debye.core.SolventModel;
import org.debye.core.Term;
import org.debye.core.Topology;

/** One functional of a {@link Rism}. The first of a family always solves, and the others take its results if the positions are the same. */
final class SharedSolutions implements SolventModel {
    private record Result(double[] positions, Map<Functional, Energies> energies) {}

    private final Rism model;
    private final Functional functional;
    private final List<Functional> family;
    private final ThreadLocal<Map<Topology, Result>> latest;

    private SharedSolutions(
            Rism model, Functional functional, List<Functional> family, ThreadLocal<Map<Topology, Result>> latest) {
        this.model = model.withFunctional(functional);
        this.functional = functional;
        this.family = family;
        this.latest = latest;
    }

    static List<SolventModel> of(Rism model, List<Functional> functionals) {
        ThreadLocal<Map<Topology, Result>> latest = ThreadLocal.withInitial(WeakHashMap::new);
        return functionals.stream()
                .<SolventModel>map(
                        functional -> new SharedSolutions(model, functional, List.copyOf(functionals), latest))
                .toList();
    }

    @Override
    public Potential bind(Topology solute, Precision precision) {
        RismSolver solver = model.withHistory(0).solver(solute, precision, 1);
        return new Potential() {
            @Override
            public Energies energy(Coordinates positions) {
                Result result = latest.get().get(solute);
                if (functional == family.get(0)
                        || result == null
                        || !Arrays.equals(result.positions, positions.array())) {
                    RismSolution solution = solver.solve(positions);
                    result = new Result(
                            positions.array().clone(),
                            family.stream().distinct().collect(Collectors.toMap(each -> each, solution::energies)));
                    latest.get().put(solute, result);
                }
                return Objects.requireNonNull(result.energies.get(functional));
            }

            @Override
            public Energies energyAndForces(Coordinates positions, Forces forces) {
                return solver.energyAndForces(positions, forces);
            }
        };
    }

    @Override
    public List<Term> terms() {
        return model.terms();
    }

    @Override
    public SoluteMedium soluteMedium() {
        return model.soluteMedium();
    }

    @Override
    public Map<String, Object> settings() {
        return model.settings();
    }

    @Override
    public long workspaceBytes(Topology solute, Coordinates positions) {
        return functional == family.get(0) ? model.workspaceBytes(solute, positions) : 0;
    }
}
