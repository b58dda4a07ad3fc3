package org.debye.cli.internal.mmpbsa;

import java.util.List;
import org.debye.cli.internal.console.JobFiles;
import org.debye.cli.internal.shards.Part;
import org.debye.cli.internal.shards.Shard;

/** What debye mmpbsa is asked to score: one complex, or a batch. */
public interface Campaign {
    Job job();

    int complexes();

    /** Refuses what would fail at the end, or destroy something. */
    void check(JobFiles files);

    /** Scores all of it and writes the results. */
    void run();

    /** Scores a share and saves it. */
    void run(Shard shard);

    /** Writes the results from the shares. */
    void merge(List<Part> parts);
}
