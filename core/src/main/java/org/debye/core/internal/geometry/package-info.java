/** Neighbour search and surfaces. Not part of the public interface. */
@NullMarked
package org.debye.core.internal.geometry;

import org.jspecify.annotations.NullMarked;
