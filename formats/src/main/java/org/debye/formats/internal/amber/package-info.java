/** Amber's topologies, restarts and trajectories. Not part of the public interface. */
@NullMarked
package org.debye.formats.internal.amber;

import org.jspecify.annotations.NullMarked;
