/** Which frames of a trajectory are used, and how they are processed. */
@NullMarked
package org.debye.trajectory;

import org.jspecify.annotations.NullMarked;
