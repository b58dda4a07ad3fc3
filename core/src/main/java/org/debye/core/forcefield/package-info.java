/** The gas-phase energy of a topology. */
@NullMarked
package org.debye.core.forcefield;

import org.jspecify.annotations.NullMarked;
