/** The graded mesh, and how values on it are stored. Not part of the public interface. */
@NullMarked
package org.debye.pbsa.internal.grid;

import org.jspecify.annotations.NullMarked;
