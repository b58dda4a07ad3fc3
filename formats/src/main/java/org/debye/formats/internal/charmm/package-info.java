/** CHARMM's and NAMD's files. Not part of the public interface. */
@NullMarked
package org.debye.formats.internal.charmm;

import org.jspecify.annotations.NullMarked;
