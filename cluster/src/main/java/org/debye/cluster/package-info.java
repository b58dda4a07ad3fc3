/** debye mmpbsa on Spark. It has no API; spark-submit starts it. */
@NullMarked
package org.debye.cluster;

import org.jspecify.annotations.NullMarked;
