/** Pictures of maps, and scripts that show them. */
@NullMarked
package org.debye.cli.internal.maps;

import org.jspecify.annotations.NullMarked;
