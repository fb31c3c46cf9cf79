/** The rules by which text is read as numbers, missing values and group names, for files and for KNIME alike. */
@NullMarked
package org.august.core.text;

import org.jspecify.annotations.NullMarked;
