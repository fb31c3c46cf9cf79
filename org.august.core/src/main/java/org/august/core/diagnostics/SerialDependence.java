package org.august.core.diagnostics;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.august.core.data.Pairing;
import org.august.core.outcome.Caution;

/** Looks for rows that resemble the row before, as in a time series or with several rows for each user. */
final class SerialDependence {

    /** This much correlation adds half to the variance of a mean, which about doubles a level of 0.05. */
    private static final double SMALLEST_CORRELATION = 0.2;
    /** Passed by chance about once in a thousand times. */
    private static final double SMALLEST_Z = 3;
    /** Where a steady trend leaves less of the variance than this, the table is as good as sorted by the column. */
    private static final double SMALLEST_SHARE_OFF_TREND = 0.1;
    /** A series is cut into blocks once for so many rows. More cuts would explain true dependence away. */
    private static final int ROWS_PER_CUT = 40;

    private static final int MOST_CUTS = 6;

    /**
     * The lag-1 autocorrelation of a sample, measured twice.
     *
     * @param offTrend without a steady trend, which sorting the table by a related column would make too
     * @param offBlocks without the levels of a few long blocks of rows, which sorting by a category would make
     */
    private record Lags(Correlation offTrend, Correlation offBlocks) {
        static final Lags NONE = new Lags(Correlation.NONE, Correlation.NONE);

        Lags plus(Lags other) {
            return new Lags(offTrend.plus(other.offTrend), offBlocks.plus(other.offBlocks));
        }

        Lags minus(Lags part) {
            return new Lags(offTrend.minus(part.offTrend), offBlocks.minus(part.offBlocks));
        }
    }

    private final List<Lags> groups;
    private final Lags total;

    SerialDependence(List<RankSeries> series) {
        this.groups = series.stream().map(SerialDependence::lags).toList();
        this.total = groups.stream().reduce(Lags.NONE, Lags::plus);
    }

    private static Lags lags(RankSeries series) {
        if (series.isSorted()) {
            return Lags.NONE;
        }
        double[] ranks = Correlation.centre(series.presentRanks());
        double[] offTrend = ranks.clone();
        removeTrend(offTrend);
        if (Correlation.sumOfSquares(offTrend) < SMALLEST_SHARE_OFF_TREND * Correlation.sumOfSquares(ranks)) {
            return Lags.NONE;
        }
        Correlation trendless = Correlation.atLagOne(offTrend);
        if (trendless.coefficient() < SMALLEST_CORRELATION / 2) {
            // Most samples end here, which spares the search for blocks.
            return new Lags(trendless, trendless);
        }
        Blocks.level(ranks, Math.min(MOST_CUTS, (ranks.length - 1) / ROWS_PER_CUT));
        return new Lags(trendless, Correlation.atLagOne(ranks));
    }

    /** Subtracts the least-squares line from a centred series, in place. */
    private static void removeTrend(double[] centred) {
        double length = centred.length;
        double middle = (length - 1) / 2;
        double products = 0;
        for (int i = 0; i < centred.length; i++) {
            products += (i - middle) * centred[i];
        }
        double slope = products / (length * (length * length - 1) / 12);
        for (int i = 0; i < centred.length; i++) {
            centred[i] -= slope * (i - middle);
        }
    }

    /** Cautions if the two samples together show the dependence, or either does. */
    Optional<Caution> caution(Pairing pairing) {
        Lags x = groups.get(pairing.groupX());
        Lags y = pairing.isAgainstAllOthers() ? total.minus(x) : groups.get(pairing.groupY());
        for (Lags lags : List.of(x.plus(y), x, y)) {
            if (isClear(lags.offTrend()) && isClear(lags.offBlocks())) {
                return Optional.of(caution(lags.offTrend()));
            }
        }
        return Optional.empty();
    }

    private static boolean isClear(Correlation correlation) {
        return correlation.coefficient() >= SMALLEST_CORRELATION && correlation.robustZ() >= SMALLEST_Z;
    }

    private static Caution caution(Correlation correlation) {
        return new Caution(
                Caution.Kind.SERIAL,
                String.format(
                        Locale.ROOT,
                        "Each row resembles the one before (correlation %.2f), so the p-value can be far too small. If rows"
                                + " belong together, by subject, day or batch, choose that column as the unit. If the table"
                                + " is merely sorted, ignore this.",
                        correlation.coefficient()));
    }
}
