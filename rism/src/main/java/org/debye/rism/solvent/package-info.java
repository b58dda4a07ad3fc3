/** Bulk solvents: 1D-RISM, its files, and the solvents that are built in. */
@NullMarked
package org.debye.rism.solvent;

import org.jspecify.annotations.NullMarked;
