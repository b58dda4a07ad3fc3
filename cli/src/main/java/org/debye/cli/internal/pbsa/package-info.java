/** The pbsa command. */
@NullMarked
package org.debye.cli.internal.pbsa;

import org.jspecify.annotations.NullMarked;
