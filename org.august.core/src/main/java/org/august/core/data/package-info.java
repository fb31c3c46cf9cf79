/**
 * From rows to samples. A {@link org.august.core.data.ReadPlan} gives each column that is read a role, and a
 * {@link org.august.core.data.TablePass} goes through the rows once, in order, and collects the values of each group.
 */
@NullMarked
package org.august.core.data;

import org.jspecify.annotations.NullMarked;
