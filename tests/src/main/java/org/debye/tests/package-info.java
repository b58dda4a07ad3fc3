/** Benchmarks of the kernels. */
@NullMarked
package org.debye.tests;

import org.jspecify.annotations.NullMarked;
