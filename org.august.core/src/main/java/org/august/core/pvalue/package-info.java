/** The one-column test and its exact, permutation and asymptotic p-values. Start at {@link
 * org.august.core.pvalue.UnivariateTest}. Not API. */
@NullMarked
package org.august.core.pvalue;

import org.jspecify.annotations.NullMarked;
