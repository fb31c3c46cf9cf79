/**
 * What every test reports besides its p-value, whatever its method: the size of the difference, the finding, the
 * conclusion and any cautions. Nothing here knows of AUGUST's cells or symmetries.
 *
 * @since 1.1
 */
@NullMarked
package org.august.core.outcome;

import org.jspecify.annotations.NullMarked;
