/** Studies of the joint tests, rings and cross: their level, their power beside the energy test, and their speed. */
@NullMarked
package org.august.benchmarks.multivariate;

import org.jspecify.annotations.NullMarked;
