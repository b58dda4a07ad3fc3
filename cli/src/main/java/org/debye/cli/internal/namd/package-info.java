/** NAMD's configuration files, log and outputs, over Debye's engine. */
@NullMarked
package org.debye.cli.internal.namd;

import org.jspecify.annotations.NullMarked;
