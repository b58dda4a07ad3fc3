/** 3D-RISM: the solvent's density around a solute, and the free energy and forces that follow from it. */
@NullMarked
package org.debye.rism;

import org.jspecify.annotations.NullMarked;
