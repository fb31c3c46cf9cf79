package org.august.core.multivariate;

import java.util.List;
import java.util.Optional;
import org.august.core.AugustResult;
import org.august.core.explanation.Explanation;
import org.august.core.outcome.Gap;

/**
 * Both samples measured by their Mahalanobis distance from one sample's centre, under that sample's covariance.
 *
 * @param distances the AUGUST statistics and the summary of the distances. Its p-value is that of the whole test.
 * @param contributions each column's part of the squared distances, in the order of the columns
 * @param chanceExcess how much more of the other sample than of the fitted one lies outside the ring that holds half of
 *     the fitted one, on average over random splits. Rings fit their own sample closely, so with few rows for the
 *     columns this is well above 0.
 */
public record Rings(Explanation distances, List<ColumnContribution> contributions, double chanceExcess) {
    /** Copies the contributions. */
    public Rings {
        contributions = List.copyOf(contributions);
    }

    /** The sizes, cells, symmetries and statistic of the distances, with the p-value of the whole test. */
    public AugustResult test() {
        return distances.result();
    }

    /**
     * The most by which the samples' shares of any one ring differ; empty in a result that release 1.0 stored. Rings fit
     * their own sample better than they would fit new rows, so the interval is widened by the {@link #chanceExcess}.
     *
     * @since 1.1
     */
    public Optional<Gap> gap() {
        return distances.gap().map(gap -> gap.allowingFor(chanceExcess));
    }
}
