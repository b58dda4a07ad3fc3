/** Molecules, selections, energies, and the seams that join solvent models to their users. Units are Å, ps, e, K and kcal/mol. */
@NullMarked
package org.debye.core;

import org.jspecify.annotations.NullMarked;
