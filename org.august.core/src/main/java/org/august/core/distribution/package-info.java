/** The probability distributions that the libraries lack, or do not offer for 64-bit counts and far tails. Not API. */
@NullMarked
package org.august.core.distribution;

import org.jspecify.annotations.NullMarked;
