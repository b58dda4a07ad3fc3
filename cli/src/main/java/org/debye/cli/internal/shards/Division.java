package org.debye.cli.internal.shards;

import org.debye.core.Trajectory;
import org.debye.trajectory.JournalFile;
import org.debye.trajectory.Processing;

/** Who evaluates the frames of a job's passes. */
public interface Division {
    /** This process, all of them. */
    Division NONE = (name, files, options, journal) -> new Source(files, options.withJournal(journal));

    /** What a pass is run on. */
    record Source(Trajectory frames, Processing options) {}

    /** The name tells the pass from the job's others. */
    Source pass(String name, Trajectory files, Processing options, JournalFile journal);
}
