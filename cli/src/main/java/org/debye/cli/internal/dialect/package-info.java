/** The peers' input files, turned into checked values. Not part of the public interface. */
@NullMarked
package org.debye.cli.internal.dialect;

import org.jspecify.annotations.NullMarked;
