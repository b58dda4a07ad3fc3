/** One job divided among several processes: the shares, the files that hold them, and their joining. */
@NullMarked
package org.debye.cli.internal.shards;

import org.jspecify.annotations.NullMarked;
