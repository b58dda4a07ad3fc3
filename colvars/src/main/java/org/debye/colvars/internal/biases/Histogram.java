package org.debye.colvars.internal.biases;

import java.util.List;
import java.util.Optional;
import org.debye.colvars.internal.config.Archive;
import org.debye.colvars.internal.config.Block;
import org.debye.colvars.internal.config.Entry;

/** Counts the steps in each bin. */
final class Histogram extends Bias {
    private final Bins bins;
    private final double[] counts;
    private final Optional<Entry> file;

    Histogram(Block block, String name, List<Variable> variables) {
        super(block, name, variables, block.isOn("bypassExtendedLagrangian", false));
        bins = Bins.over(variables, block, name);
        counts = new double[bins.size];
        file = block.find("outputFile");
        grids.put(".dat", () -> new GridValues(bins, counts));
    }

    @Override
    void advance(long step) {
        int bin = bins.index(point());
        if (age > 0 && bin >= 0) {
            counts[bin]++;
        }
    }

    @Override
    double push() {
        return 0;
    }

    @Override
    public Optional<Entry> outputFile() {
        return file;
    }

    @Override
    public boolean namesItsFiles() {
        return true;
    }

    @Override
    void exchangeOwn(Archive archive) {
        bins.exchange(archive);
        archive.array("counts", counts);
    }
}
