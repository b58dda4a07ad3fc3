/** What the readers of PSF and GROMACS topologies share. */
@NullMarked
package org.debye.formats.internal.system;

import org.jspecify.annotations.NullMarked;
