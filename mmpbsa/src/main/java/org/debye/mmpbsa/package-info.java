/** End-state binding free energies from a trajectory of the complex. */
@NullMarked
package org.debye.mmpbsa;

import org.jspecify.annotations.NullMarked;
