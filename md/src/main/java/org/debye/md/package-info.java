/** Minimisation and dynamics on any potential, with constraints and restraints. */
@NullMarked
package org.debye.md;

import org.jspecify.annotations.NullMarked;
