/** Finite-difference Poisson-Boltzmann. Start at {@link org.debye.pbsa.PoissonBoltzmann}. */
@NullMarked
package org.debye.pbsa;

import org.jspecify.annotations.NullMarked;
