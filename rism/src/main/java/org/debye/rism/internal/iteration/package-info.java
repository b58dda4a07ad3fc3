/** The solver that 1D- and 3D-RISM share. */
@NullMarked
package org.debye.rism.internal.iteration;

import org.jspecify.annotations.NullMarked;
