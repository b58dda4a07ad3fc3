/** debye traj, the post-processor on its own. */
@NullMarked
package org.debye.cli.internal.traj;

import org.jspecify.annotations.NullMarked;
