/** debye ams. */
@NullMarked
package org.debye.cli.internal.ams;

import org.jspecify.annotations.NullMarked;
