/** Compares how columns go together in two samples, whatever each column does by itself. Not API. */
@NullMarked
package org.august.core.cross.relation;

import org.jspecify.annotations.NullMarked;
