/** debye elsize. Not part of the public interface. */
@NullMarked
package org.debye.cli.internal.elsize;

import org.jspecify.annotations.NullMarked;
