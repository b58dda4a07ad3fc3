/** The surfaces of a molecule. Not part of the public interface. */
@NullMarked
package org.debye.pbsa.internal.surface;

import org.jspecify.annotations.NullMarked;
