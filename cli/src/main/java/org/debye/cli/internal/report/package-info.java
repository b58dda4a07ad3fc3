/** The HTML report, which is drawn from a run's JSON document alone. */
@NullMarked
package org.debye.cli.internal.report;

import org.jspecify.annotations.NullMarked;
