/** The entry point of the debye command. */
@NullMarked
package org.debye.cli;

import org.jspecify.annotations.NullMarked;
