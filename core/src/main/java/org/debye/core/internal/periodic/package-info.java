/** Images in a periodic cell. Not part of the public interface. */
@NullMarked
package org.debye.core.internal.periodic;

import org.jspecify.annotations.NullMarked;
