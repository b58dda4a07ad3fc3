/** What only the command needs. Not part of the public interface. */
@NullMarked
package org.debye.mmpbsa.internal;

import org.jspecify.annotations.NullMarked;
