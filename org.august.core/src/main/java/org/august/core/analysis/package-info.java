/** From the collected samples to a report: runs the tests, and makes an outcome of each. */
@NullMarked
package org.august.core.analysis;

import org.jspecify.annotations.NullMarked;
