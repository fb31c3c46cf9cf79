/** The statistic of the cross test, made of scores of the pooled ranks, and its p-values. Not API. */
@NullMarked
package org.august.core.cross.terms;

import org.jspecify.annotations.NullMarked;
