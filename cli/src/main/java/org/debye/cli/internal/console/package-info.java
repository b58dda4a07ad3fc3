/** What every command shares: options, messages, progress and output files. Not part of the public interface. */
@NullMarked
package org.debye.cli.internal.console;

import org.jspecify.annotations.NullMarked;
