/** The Monte Carlo loop of every permutation test, and the ways to relabel the pooled data. Start at {@link
 * org.august.core.resampling.MonteCarlo}. Not API. */
@NullMarked
package org.august.core.resampling;

import org.jspecify.annotations.NullMarked;
