/** A configuration at work. */
@NullMarked
package org.debye.colvars.internal;

import org.jspecify.annotations.NullMarked;
