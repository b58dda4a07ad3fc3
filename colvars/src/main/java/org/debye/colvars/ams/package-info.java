/** Adaptive multilevel splitting. */
@NullMarked
package org.debye.colvars.ams;

import org.jspecify.annotations.NullMarked;
