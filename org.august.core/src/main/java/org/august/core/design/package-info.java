/** One-column tests of rows that belong to units, such as pairs or users, or that have survey weights. Start at {@link
 * org.august.core.design.DesignTest}. Not API. */
@NullMarked
package org.august.core.design;

import org.jspecify.annotations.NullMarked;
