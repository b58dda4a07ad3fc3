/** The seven-point operator and its linear solvers. Not part of the public interface. */
@NullMarked
package org.debye.pbsa.internal.solver;

import org.jspecify.annotations.NullMarked;
