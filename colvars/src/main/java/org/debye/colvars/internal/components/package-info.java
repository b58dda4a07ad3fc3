/** The functions of positions that variables are made of. */
@NullMarked
package org.debye.colvars.internal.components;

import org.jspecify.annotations.NullMarked;
