/**
 * From the rows of one or two tables to a {@link org.august.core.report.Report}.
 *
 * <p>A {@link org.august.core.comparison.Layout} says where the samples are. Checked against the tables' columns it
 * becomes a {@link org.august.core.comparison.Plan}, and a {@link org.august.core.comparison.Comparison} of that plan
 * takes the rows, one by one or as whole tables, and runs the tests.
 */
@NullMarked
package org.august.core.comparison;

import org.jspecify.annotations.NullMarked;
