/** The rules by which text is read as numbers, dates, times, labels and missing values, for files and for KNIME alike. */
@NullMarked
package org.august.core.text;

import org.jspecify.annotations.NullMarked;
