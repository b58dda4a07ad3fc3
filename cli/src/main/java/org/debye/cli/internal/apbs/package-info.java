/** The apbs command. */
@NullMarked
package org.debye.cli.internal.apbs;

import org.jspecify.annotations.NullMarked;
