/** The commands rism1d and rism3d, and what other commands share of them. */
@NullMarked
package org.debye.cli.internal.rism;

import org.jspecify.annotations.NullMarked;
