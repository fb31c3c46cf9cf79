/** How often the cautions fire, on clean data and on data that deserves them. */
@NullMarked
package org.august.benchmarks.cautions;

import org.jspecify.annotations.NullMarked;
