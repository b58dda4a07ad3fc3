/** Single-precision sweeps over pairs of atoms with the Vector API. Not part of the public interface. */
@NullMarked
package org.debye.core.internal.simd;

import org.jspecify.annotations.NullMarked;
