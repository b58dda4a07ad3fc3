package org.debye.formats.internal.amber;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.debye.core.Coordinates;
import org.debye.core.Frame;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.Snapshot;
import org.debye.core.Topology;
import org.debye.formats.internal.io.ByteSource;
import org.debye.formats.internal.io.FileFrames;
import org.debye.formats.internal.netcdf.NetcdfHeader;
import org.debye.formats.internal.netcdf.NetcdfHeader.Variable;
import org.jspecify.annotations.Nullable;

/** Reads Amber NetCDF trajectories, and restarts as one frame. The file's length counts, not the header's claim. */
public final class NetcdfFrames extends FileFrames {
    private final NetcdfHeader header;
    private final Variable coordinates;
    private final long recordSize;
    /** What a frame needs, in the order of the file. */
    private final List<Variable> wanted = new ArrayList<>();
    /** Those of the frame read last, by name. */
    private final Map<String, double[]> values = new HashMap<>();

    public NetcdfFrames(ByteSource source, Topology topology, Listener listener) {
        super(source, topology, listener);
        header = NetcdfHeader.read(source);
        recordSize = header.recordSize();
        coordinates = header.variable("coordinates")
                .orElseThrow(() -> new InputException(
                        source.path() + " is a NetCDF file with no coordinates; give an Amber trajectory or restart"));
        if (coordinates.shape().size() != 2
                || coordinates.shape().get(1) != 3
                || coordinates.type() < NetcdfHeader.FLOAT) {
            throw new InputException(source.path() + ": its coordinates are not three reals for each atom of a frame");
        }
        requireAtoms(coordinates.shape().get(0));
        wanted.add(coordinates);
        for (String name : List.of("cell_lengths", "cell_angles")) {
            header.variable(name)
                    .filter(cell -> cell.shape().equals(List.of(3))
                            && cell.type() >= NetcdfHeader.FLOAT
                            && cell.perRecord() == coordinates.perRecord())
                    .ifPresent(wanted::add);
        }
        header.variable("time")
                .filter(time -> time.type() >= NetcdfHeader.FLOAT
                        && time.perRecord() == coordinates.perRecord()
                        && time.shape().stream().allMatch(length -> length == 1))
                .ifPresent(wanted::add);
        wanted.sort(Comparator.comparingLong(Variable::offset));
    }

    @Override
    protected @Nullable Frame readFrame() {
        if (!coordinates.perRecord() && framesRead() > 0) {
            return null;
        }

        for (Variable variable : wanted) {
            int count = variable.shape().stream().reduce(1, (a, b) -> a * b);
            double[] read = moveTo(variable.offset() + framesRead() * recordSize) ? variable.read(source, count) : null;
            if (read == null) {
                endEarly();
                return null;
            }
            values.put(variable.name(), read);
        }
        if (!finishRecord()) {
            return null;
        }
        Coordinates positions = Coordinates.wrap(Objects.requireNonNull(values.get("coordinates")));
        double[] edges = values.get("cell_lengths");
        return edges == null
                ? new Frame(positions, null)
                : Boxes.frame(positions, edges, values.get("cell_angles"), topology);
    }

    @Override
    public @Nullable Snapshot snapshot() {
        header.variable("velocities")
                .filter(variable -> variable.type() >= NetcdfHeader.FLOAT
                        && variable.perRecord() == coordinates.perRecord()
                        && variable.shape().equals(coordinates.shape()))
                .ifPresent(wanted::add);
        wanted.sort(Comparator.comparingLong(Variable::offset));
        Frame frame = next();
        return frame == null
                ? null
                : new Snapshot(
                        frame.positions(),
                        values.getOrDefault("velocities", new double[0]),
                        values.getOrDefault("time", new double[1])[0]);
    }

    @Override
    protected boolean skipFrame() {
        return coordinates.perRecord() ? finishRecord() : readFrame() != null;
    }

    private boolean finishRecord() {
        boolean whole = !coordinates.perRecord() || moveTo(header.firstRecord() + (framesRead() + 1) * recordSize);
        if (!whole) {
            endEarly();
        }
        return whole;
    }

    private boolean moveTo(long position) {
        if (position < source.position()) {
            throw new InputException(source.path() + ": the NetCDF header is damaged, since its variables overlap");
        }
        return source.skip(position - source.position());
    }

    private void endEarly() {
        if (!coordinates.perRecord()
                || framesRead() < header.records()
                || source.position() > header.firstRecord() + framesRead() * recordSize) {
            cutShort();
        }
    }

    @Override
    public long estimatedFrames() {
        if (!coordinates.perRecord()) {
            return 1;
        }
        return Math.max(
                0,
                source.knownLength() == 0
                        ? header.records()
                        : (source.knownLength() - header.firstRecord()) / recordSize);
    }

    @Override
    public double time() {
        return values.getOrDefault("time", new double[] {Double.NaN})[0];
    }
}
