/** The part of the check of docs/big-data.md that must run inside Spark's JVM. */
@NullMarked
package org.august.sql;

import org.jspecify.annotations.NullMarked;
