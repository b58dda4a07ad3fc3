package org.debye.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.debye.core.Coordinates;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.Snapshot;
import org.debye.core.Topology;
import org.debye.core.Trajectory;
import org.debye.formats.internal.amber.MdcrdFrames;
import org.debye.formats.internal.amber.NetcdfFrames;
import org.debye.formats.internal.amber.RestartFrame;
import org.debye.formats.internal.charmm.CrdFrame;
import org.debye.formats.internal.charmm.DcdFrames;
import org.debye.formats.internal.charmm.NamdBinary;
import org.debye.formats.internal.gromacs.GroFrames;
import org.debye.formats.internal.gromacs.TrrFrames;
import org.debye.formats.internal.gromacs.XtcFrames;
import org.debye.formats.internal.io.ByteSource;
import org.debye.formats.internal.io.FileFrames;
import org.debye.formats.internal.io.Lines;
import org.debye.formats.internal.pdb.PdbFrames;
import org.debye.formats.internal.pdb.PqrFrame;

/** Opens trajectories and single structures: those of Amber, GROMACS, CHARMM and NAMD, and PDB and PQR, gzipped or not. */
public final class Trajectories {
    private Trajectories() {}

    public static Trajectory open(Path path) {
        return open(List.of(path));
    }

    /** The frames of several files, one after another. They are read when they are needed. */
    public static Trajectory open(List<Path> paths) {
        List<Path> kept = List.copyOf(paths);
        return (topology, listener) -> new JoinedFrames(kept, topology, listener);
    }

    /** The positions in a file's first frame. */
    public static Coordinates firstFrame(Path path, Topology topology) {
        return snapshot(path, topology).positions();
    }

    /** A restart, or the first frame of another file, with its velocities and time if it has them. */
    public static Snapshot snapshot(Path path, Topology topology) {
        try (FileFrames reader = read(path, topology, Listener.SILENT)) {
            Snapshot snapshot = reader.snapshot();
            if (snapshot == null) {
                throw new InputException(path + " does not hold one whole frame of the " + topology.atomCount()
                        + " atoms of " + topology.source());
            }
            return snapshot;
        }
    }

    static FileFrames read(Path path, Topology topology, Listener listener) {
        FileFormat format = FileFormat.of(path);
        return switch (format) {
            case NETCDF ->
                closingOnFailure(
                        new ByteSource(path),
                        source -> new NetcdfFrames(source, topology, listener),
                        ByteSource::close);
            case DCD ->
                closingOnFailure(
                        new ByteSource(path), source -> new DcdFrames(source, topology, listener), ByteSource::close);
            case PQR ->
                closingOnFailure(
                        new ByteSource(path), source -> new PqrFrame(source, topology, listener), ByteSource::close);
            case MDCRD ->
                closingOnFailure(new Lines(path), lines -> new MdcrdFrames(lines, topology, listener), Lines::close);
            case RESTART ->
                closingOnFailure(new Lines(path), lines -> new RestartFrame(lines, topology, listener), Lines::close);
            case XTC ->
                closingOnFailure(
                        new ByteSource(path), source -> new XtcFrames(source, topology, listener), ByteSource::close);
            case TRR ->
                closingOnFailure(
                        new ByteSource(path), source -> new TrrFrames(source, topology, listener), ByteSource::close);
            case NAMD_BINARY ->
                closingOnFailure(
                        new ByteSource(path), source -> new NamdBinary(source, topology, listener), ByteSource::close);
            case CRD ->
                closingOnFailure(new Lines(path), lines -> new CrdFrame(lines, topology, listener), Lines::close);
            case GRO -> new GroFrames(new Lines(path), topology, listener);
            case PDB -> new PdbFrames(new Lines(path), topology, listener);
            default ->
                throw format.insteadOf(
                        path, "coordinates (a trajectory, a restart, or a structure such as a PDB file)");
        };
    }

    private static <S> FileFrames closingOnFailure(S source, Function<S, FileFrames> reader, Consumer<S> close) {
        try {
            return reader.apply(source);
        } catch (RuntimeException e) {
            close.accept(source);
            throw e;
        }
    }
}
