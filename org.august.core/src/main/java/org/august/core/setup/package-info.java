/**
 * The rules by which a node gets from a table and its dialog to a layout: what it may guess, when it must ask, and what
 * it says of columns that it leaves out. They live here so that they can be tested without KNIME.
 */
@NullMarked
package org.august.core.setup;

import org.jspecify.annotations.NullMarked;
