/** Studies of how often the gap's interval holds the true gap. */
@NullMarked
package org.august.benchmarks.gap;

import org.jspecify.annotations.NullMarked;
