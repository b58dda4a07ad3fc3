/** Force-field parameters as flat tables. Not part of the public interface. */
@NullMarked
package org.debye.core.internal.terms;

import org.jspecify.annotations.NullMarked;
