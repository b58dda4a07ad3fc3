/** GROMACS's topologies, index files, coordinates and trajectories. */
@NullMarked
package org.debye.formats.internal.gromacs;

import org.jspecify.annotations.NullMarked;
