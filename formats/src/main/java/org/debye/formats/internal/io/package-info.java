/** Bytes and lines in, whole files out. Not part of the public interface. */
@NullMarked
package org.debye.formats.internal.io;

import org.jspecify.annotations.NullMarked;
