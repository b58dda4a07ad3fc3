package org.debye.core.internal.threads;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class TeamTest {
    @Test
    void everyTaskRunsOnce() {
        Team team = new Team(3);
        int[] counts = new int[50];
        for (int loop = 0; loop < 2000; loop++) {
            team.run(counts.length, (index, worker) -> counts[index]++);
        }
        assertTrue(Arrays.stream(counts).allMatch(count -> count == 2000));
    }

    @Test
    void failureReachesTheCaller() {
        assertThrows(
                IllegalStateException.class,
                () -> new Team(2).run(10, (index, worker) -> {
                    if (index == 7) {
                        throw new IllegalStateException();
                    }
                }));
    }
}
