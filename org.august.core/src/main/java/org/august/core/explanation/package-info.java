/**
 * Says where and by how much two samples differ: the gap, quantile regions with their observed shares, the symmetries in order of importance, a
 * histogram, and a plain sentence. Start at {@link org.august.core.explanation.Explanation}.
 */
@NullMarked
package org.august.core.explanation;

import org.jspecify.annotations.NullMarked;
