/** For Debye's own modules; not part of the public interface. */
@NullMarked
package org.debye.md.internal;

import org.jspecify.annotations.NullMarked;
