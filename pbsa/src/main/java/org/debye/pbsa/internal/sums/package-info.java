/** Sums over all atoms at many points, by a tree code. Not part of the public interface. */
@NullMarked
package org.debye.pbsa.internal.sums;

import org.jspecify.annotations.NullMarked;
