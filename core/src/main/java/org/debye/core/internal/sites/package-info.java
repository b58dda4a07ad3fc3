/** Massless sites that follow their hosts. */
@NullMarked
package org.debye.core.internal.sites;

import org.jspecify.annotations.NullMarked;
