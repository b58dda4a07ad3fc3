/** What the commands that read an &amp;pb group share. */
@NullMarked
package org.debye.cli.internal.pb;

import org.jspecify.annotations.NullMarked;
