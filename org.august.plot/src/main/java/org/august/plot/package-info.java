/**
 * Draws results as a page, an SVG or a PNG. Start at {@link org.august.plot.Plot}.
 *
 * <p>Java turns a result into a plain model, and scripts draw the model as SVG. The same scripts run in the
 * page and, for images, in Rhino, so all three show the same figure.
 */
@NullMarked
package org.august.plot;

import org.jspecify.annotations.NullMarked;
