/** Writes numbers for people to read. Internal: only this project's own bundles may use it. */
@NullMarked
package org.august.core.format;

import org.jspecify.annotations.NullMarked;
