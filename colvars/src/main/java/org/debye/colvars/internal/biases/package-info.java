/** Variables in time: their biases, grids and statistics. */
@NullMarked
package org.debye.colvars.internal.biases;

import org.jspecify.annotations.NullMarked;
