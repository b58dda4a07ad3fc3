/** debye mmpbsa. Not part of the public interface. */
@NullMarked
package org.debye.cli.internal.mmpbsa;

import org.jspecify.annotations.NullMarked;
