/** Checks what the user chose against the columns of the tables, and makes the plan for reading them. */
@NullMarked
package org.august.core.layout;

import org.jspecify.annotations.NullMarked;
