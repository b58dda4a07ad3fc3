/** What the commands that take a Colvars configuration share. */
@NullMarked
package org.debye.cli.internal.colvars;

import org.jspecify.annotations.NullMarked;
