/** The post-processor: frames stripped, made whole, evaluated in parallel and journalled. Not part of the public interface. */
@NullMarked
package org.debye.trajectory.internal;

import org.jspecify.annotations.NullMarked;
