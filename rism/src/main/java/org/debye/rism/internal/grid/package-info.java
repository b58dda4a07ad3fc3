/** Values on the periodic grid, and their convolutions. */
@NullMarked
package org.debye.rism.internal.grid;

import org.jspecify.annotations.NullMarked;
