/** Opens topologies, coordinates and trajectories, recognising each format by its content. */
@NullMarked
package org.debye.formats;

import org.jspecify.annotations.NullMarked;
