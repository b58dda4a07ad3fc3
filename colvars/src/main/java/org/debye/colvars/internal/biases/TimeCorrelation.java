package org.debye.colvars.internal.biases;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.debye.colvars.internal.components.Space;
import org.debye.colvars.internal.config.Archive;
import org.debye.colvars.internal.config.Block;
import org.debye.colvars.internal.config.Entry;

/** ⟨ξ(t₀)·ξ′(t₀ + t)⟩, with every step as an origin. */
public final class TimeCorrelation {
    public final Variable variable;
    public final Optional<Entry> file;

    private final Variable later;
    private final String type;
    private final boolean normalised;

    /** In steps. The first is 0, for the normalisation. */
    private final int[] lags;

    private final double[] sums;
    private final double[] counts;
    private final History history;
    private boolean moving;

    TimeCorrelation(Variable variable, Function<Entry, Variable> lookup) {
        this.variable = variable;
        Block block = variable.block;
        later = block.find("corrFuncWithColvar").map(lookup).orElse(variable);
        type = block.find("corrFuncType")
                .map(entry -> entry.oneOf("velocity", "coordinate", "coordinate_p2"))
                .orElse("velocity");
        if (later.space.size() != variable.space.size()
                || (type.equals("coordinate_p2") && variable.space.isScalar())) {
            throw block.error("corrFunc needs variables of one size, and coordinate_p2 needs vectors");
        }
        normalised = block.isOn("corrFuncNormalize", true);
        long length = block.whole("corrFuncLength", 1, 1000);
        long stride = block.whole("corrFuncStride", 1, 1);
        long offset = block.whole("corrFuncOffset", 0, 0);
        history = new History(
                block, (double) offset + (double) (length - 1) * (double) stride + 1, variable.space.size());
        lags = IntStream.rangeClosed(0, (int) length)
                .map(k -> k == 0 ? 0 : (int) (offset + (k - 1) * stride))
                .toArray();
        sums = new double[lags.length];
        counts = new double[lags.length];
        file = block.find("corrFuncOutputFile");
    }

    public static Optional<TimeCorrelation> of(Variable variable, Function<Entry, Variable> lookup) {
        return Optional.of(variable)
                .filter(own -> own.block.isOn("corrFunc", false))
                .map(own -> new TimeCorrelation(own, lookup));
    }

    public void observe() {
        boolean ofVelocity = type.equals("velocity");
        boolean legendre = type.equals("coordinate_p2");
        // The first step has no velocity.
        if (moving || !ofVelocity) {
            history.add(ofVelocity ? variable.velocity : variable.function.value);
            double[] now = ofVelocity ? later.velocity : later.function.value;
            double[] then = new double[now.length];
            for (int k = 0; k < lags.length && history.reaches(lags[k]); k++) {
                history.copy(lags[k], then);
                double product = Space.dot(then, now);
                sums[k] += legendre
                        ? 1.5 * product * product / (Space.dot(then, then) * Space.dot(now, now)) - 0.5
                        : product;
                counts[k]++;
            }
        }
        moving = true;
    }

    /** Only the lags that the run has reached. */
    public void write(Writer out) throws IOException {
        out.write("# step  corrfunc(" + variable.name + ", " + later.name + ", " + type + ")\n");
        for (int k = 1; k < lags.length && counts[k] > 0; k++) {
            StringBuilder row = Column.step(new StringBuilder(), lags[k]);
            Column.append(row, sums[k] / counts[k] / (normalised ? sums[0] / counts[0] : 1));
            out.append(row).append('\n');
        }
    }

    public void exchange(Archive archive) {
        archive.same("lags", lags[1], lags[lags.length - 1], type.hashCode(), later.name.hashCode());
        archive.array("sums", sums);
        archive.array("counts", counts);
        moving = archive.number("moving", moving ? 1 : 0) == 1;
        history.exchange(archive);
    }
}
