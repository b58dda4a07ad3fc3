/** Second derivatives of the energy. */
@NullMarked
package org.debye.core.internal.modes;

import org.jspecify.annotations.NullMarked;
