/** Threads inside one calculation. Not part of the public interface. */
@NullMarked
package org.debye.core.internal.threads;

import org.jspecify.annotations.NullMarked;
