/** Runs a family of tests, whose p-values will be adjusted together, on samples that are ready. */
@NullMarked
package org.august.core.family;

import org.jspecify.annotations.NullMarked;
