/** PDB, PQR and plain XYZ files. Not part of the public interface. */
@NullMarked
package org.debye.formats.internal.pdb;

import org.jspecify.annotations.NullMarked;
