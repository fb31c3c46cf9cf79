/**
 * Looks for reasons to distrust a test, and words each as a caution. A check should fire in well under 1% of tests on
 * clean data, and cost far less than the test.
 */
@NullMarked
package org.august.core.diagnostics;

import org.jspecify.annotations.NullMarked;
