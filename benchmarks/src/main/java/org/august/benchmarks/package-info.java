/** What the studies share. Each package below holds the studies of one subject. */
@NullMarked
package org.august.benchmarks;

import org.jspecify.annotations.NullMarked;
