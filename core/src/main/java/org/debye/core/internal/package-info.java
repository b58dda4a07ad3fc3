/** What Debye's modules share. Not part of the public interface. */
@NullMarked
package org.debye.core.internal;

import org.jspecify.annotations.NullMarked;
