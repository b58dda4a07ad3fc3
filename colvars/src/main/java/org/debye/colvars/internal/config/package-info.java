/** The syntax of a configuration, and the state file. */
@NullMarked
package org.debye.colvars.internal.config;

import org.jspecify.annotations.NullMarked;
