package org.debye.colvars.internal.biases;

import java.util.List;
import org.debye.colvars.internal.config.Block;
import org.debye.colvars.internal.config.Entry;

/** Springs that act only beyond a lower and an upper value. */
final class Walls extends Bias {
    private final double[] lower;
    private final double[] upper;
    private final double lowerConstant;
    private final double upperConstant;

    Walls(Block block, String name, List<Variable> variables) {
        super(block, name, variables, block.isOn("bypassExtendedLagrangian", true));
        lower = walls("lowerWalls", Double.NEGATIVE_INFINITY);
        upper = walls("upperWalls", Double.POSITIVE_INFINITY);
        double usual = block.find("forceConstant").map(Entry::notNegative).orElse(1.0);
        lowerConstant = block.find("lowerWallConstant").map(Entry::notNegative).orElse(usual);
        upperConstant = block.find("upperWallConstant").map(Entry::notNegative).orElse(usual);
        if (Double.isInfinite(lower[0]) && Double.isInfinite(upper[0])) {
            throw block.lacks("lowerWalls or upperWalls", List.of("lowerWalls", "upperWalls"));
        }
        for (int k = 0; k < lower.length; k++) {
            Variable variable = variables.get(k);
            double period = variable.requireScalar(block, "harmonicWalls").period();
            if (period > 0 && !(upper[k] - lower[k] < period)) {
                throw block.error(variable.name + " is periodic, so it needs both walls, less than a period apart");
            }
            if (lower[k] >= upper[k]) {
                throw block.error("the lower wall of " + variable.name + " must be below the upper");
            }
        }
    }

    private double[] walls(String keyword, double none) {
        return block.find(keyword)
                .map(entry -> entry.reals(variables.size()))
                .orElseGet(
                        () -> variables.stream().mapToDouble(variable -> none).toArray());
    }

    @Override
    double push() {
        double energy = 0;
        for (int k = 0; k < lower.length; k++) {
            Variable variable = variables.get(k);
            double below = variable.space.difference(variable.seen(bypassing)[0], lower[k]);
            double above = variable.space.difference(variable.seen(bypassing)[0], upper[k]);
            boolean lowerActs = variable.space.period() > 0 ? Math.abs(below) < Math.abs(above) : below < 0;
            double beyond = lowerActs ? Math.min(0, below) : Math.max(0, above);
            double constant = (lowerActs ? lowerConstant : upperConstant) / (variable.width * variable.width);
            variable.force(bypassing)[0] -= constant * beyond;
            energy += constant * beyond * beyond / 2;
        }
        return energy;
    }

    @Override
    public boolean remembers() {
        return false;
    }
}
