package org.debye.trajectory.internal;

import java.util.Collections;
import java.util.Iterator;
import org.debye.core.Coordinates;

/** Takes the results of frames, in frame order. */
@FunctionalInterface
public interface RowSink {

    /** {@code positions} are those that were evaluated. */
    void add(Row row, Coordinates positions);

    /** The rows that an earlier run finished. */
    default Iterator<Row> earlier() {
        return Collections.emptyIterator();
    }
}
