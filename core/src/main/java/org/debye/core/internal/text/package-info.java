/** Numbers, names and bundled tables as text. Not part of the public interface. */
@NullMarked
package org.debye.core.internal.text;

import org.jspecify.annotations.NullMarked;
