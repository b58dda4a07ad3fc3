/** debye md. Not part of the public interface. */
@NullMarked
package org.debye.cli.internal.md;

import org.jspecify.annotations.NullMarked;
