package org.august.core.multivariate;

import org.august.core.statistic.Cells;

/**
 * The AUGUST statistics of the distances from one sample's centre.
 *
 * @param cells the cell probabilities, in which x is the sample that was fitted and y the other
 * @param outerExcess the other sample's share outside the ring that holds half of the fitted one, less the fitted one's
 */
record RingScore(Cells cells, double outerExcess) {
    double statistic() {
        return cells.statistic();
    }
}
