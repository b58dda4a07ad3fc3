/** Generalized Born solvents, ALPB, and the surface areas that go with them. */
@NullMarked
package org.debye.gb;

import org.jspecify.annotations.NullMarked;
