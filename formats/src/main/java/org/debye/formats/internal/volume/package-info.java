/** Writers of maps. Not part of the public interface. */
@NullMarked
package org.debye.formats.internal.volume;

import org.jspecify.annotations.NullMarked;
