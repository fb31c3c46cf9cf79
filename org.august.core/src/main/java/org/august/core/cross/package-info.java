/** The multivariate test by cross symmetries, and what it says about each column and each pair. Start at {@link org.august.core.cross.CrossTest}. */
@NullMarked
package org.august.core.cross;

import org.jspecify.annotations.NullMarked;
