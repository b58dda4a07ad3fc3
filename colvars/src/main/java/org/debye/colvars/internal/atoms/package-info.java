/** Groups of atoms and their moving frames. */
@NullMarked
package org.debye.colvars.internal.atoms;

import org.jspecify.annotations.NullMarked;
