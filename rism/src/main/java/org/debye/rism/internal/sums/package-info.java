/** Sums over atoms at grid points, and over grid points at atoms. */
@NullMarked
package org.debye.rism.internal.sums;

import org.jspecify.annotations.NullMarked;
