/** The level, power and speed of the tests of pairs, clusters and weighted rows. */
@NullMarked
package org.august.benchmarks.design;

import org.jspecify.annotations.NullMarked;
