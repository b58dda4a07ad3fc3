/** Collective variables and their biases, in the configuration language of the Colvars module. */
@NullMarked
package org.debye.colvars;

import org.jspecify.annotations.NullMarked;
