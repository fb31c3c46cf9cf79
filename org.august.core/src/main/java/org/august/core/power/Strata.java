package org.august.core.power;

import java.util.ArrayList;
import java.util.List;
import org.august.core.concurrent.Workers;
import org.august.core.resampling.TieGroups;
import org.august.core.sort.SortedValues;
import org.august.core.sort.Tally;

/**
 * Two populations as a rank test sees them: the number line cut into ascending strata, each with a share of either
 * population. A stratum is a single value, at which samples tie, or an interval that holds so little of either
 * population that both can be taken as uniform on it.
 */
final class Strata {
    /** The most of either population that an interval holds. */
    private static final double INTERVAL_SHARE = 1.0 / 1024;

    /** With fine ends, an interval holds at most this share of what lies between it and the nearer end. */
    private static final double NARROWING = 0.25;

    /** The largest samples are unlikely to have a value in an interval that holds less than this. */
    private static final double NARROWEST_AT_END = 1e-11;

    private static final double ROUNDING_ERROR = 1e-15;

    /** A stratum, with the shares of X and of Y that lie below it and in it. */
    record Stratum(double belowX, double shareX, double belowY, double shareY, boolean tied) {
        Stratum swapped() {
            return new Stratum(belowY, shareY, belowX, shareX, tied);
        }
    }

    /** The place just above a value, with the shares at or below that value. */
    private record Cut(long ordinal, double shareX, double shareY) {}

    private final List<Stratum> strata;

    private Strata(List<Stratum> strata) {
        this.strata = List.copyOf(strata);
    }

    /**
     * Where one value holds nearly everything the few others decide the test, so a second pass cuts them finely.
     *
     * @param fineEnds whether the strata must also narrow towards both ends, as the broad test looks there
     */
    static Strata of(Population x, Population y, boolean fineEnds) {
        Strata first = new Cutter(x, y, INTERVAL_SHARE, INTERVAL_SHARE, fineEnds).cut();
        return first.hasTies()
                ? new Cutter(x, y, first.fineShareOfX(), first.swapped().fineShareOfX(), fineEnds).cut()
                : first;
    }

    private double fineShareOfX() {
        double commonest = strata.stream().mapToDouble(Stratum::shareX).max().orElse(0);
        return Math.max(ROUNDING_ERROR, INTERVAL_SHARE * (1 - commonest));
    }

    /** Finds the strata by bisecting the ordered list of all doubles, which needs no quantiles and at most 64 steps. */
    private record Cutter(Population x, Population y, double mostOfX, double mostOfY, boolean fineEnds) {
        Strata cut() {
            List<Stratum> strata = new ArrayList<>();
            Cut bottom = new Cut(ordinal(Double.NEGATIVE_INFINITY) - 1, 0, 0);
            bisect(bottom, new Cut(ordinal(Double.POSITIVE_INFINITY), 1, 1), strata);
            return new Strata(strata);
        }

        private void bisect(Cut low, Cut high, List<Stratum> strata) {
            double shareX = high.shareX - low.shareX;
            double shareY = high.shareY - low.shareY;
            boolean singleValue = low.ordinal + 1 == high.ordinal;
            double toEnd = Math.min(low.shareX + low.shareY, 2 - high.shareX - high.shareY);
            boolean narrow = !fineEnds || shareX + shareY <= Math.max(NARROWEST_AT_END, NARROWING * toEnd);
            if (singleValue || (shareX <= mostOfX && shareY <= mostOfY && narrow)) {
                if (shareX + shareY > 0) {
                    strata.add(new Stratum(low.shareX, shareX, low.shareY, shareY, singleValue));
                }
                return;
            }
            long ordinal = low.ordinal + ((high.ordinal - low.ordinal) >>> 1);
            double value = Math.copySign(Double.longBitsToDouble(Math.abs(ordinal)), (double) ordinal);
            Cut middle = new Cut(
                    ordinal,
                    Math.max(low.shareX, Math.min(x.shareAtMost(value), high.shareX)),
                    Math.max(low.shareY, Math.min(y.shareAtMost(value), high.shareY)));
            bisect(low, middle, strata);
            bisect(middle, high, strata);
        }

        /** Counts the doubles from zero, so that neighbours differ by one. */
        private static long ordinal(double value) {
            long magnitude = Double.doubleToLongBits(Math.abs(value));
            return value < 0 ? -magnitude : magnitude;
        }
    }

    List<Stratum> list() {
        return strata;
    }

    /** The same strata with the roles of X and Y exchanged. */
    Strata swapped() {
        return new Strata(strata.stream().map(Stratum::swapped).toList());
    }

    /** The strata under the null hypothesis: both populations are the mixture that pooling the samples gives. */
    Strata pooled(double weightX) {
        return new Strata(strata.stream()
                .map(stratum -> {
                    double below = weightX * stratum.belowX + (1 - weightX) * stratum.belowY;
                    double share = weightX * stratum.shareX + (1 - weightX) * stratum.shareY;
                    return new Stratum(below, share, below, share, stratum.tied);
                })
                .toList());
    }

    /** The ties of so many values that follow X as closely as whole numbers can. */
    TieGroups typicalTiesOfX(long size) {
        Tally tally = new Tally();
        long done = 0;
        for (int k = 0; k < strata.size(); k++) {
            long through = k == strata.size() - 1 ? size : Math.round((double) size * strata.get(k + 1).belowX);
            if (through > done) {
                tally.add(k, through - done);
                done = through;
            }
        }
        SortedValues nothing = SortedValues.of(new double[0], 0, Workers.SEQUENTIAL);
        return TieGroups.of(tally.sorted(Workers.SEQUENTIAL), nothing, 2);
    }

    boolean hasTies() {
        return strata.stream().anyMatch(Stratum::tied);
    }

    /** The largest gap between the two distribution functions: Kolmogorov's distance. */
    double distance() {
        return strata.stream()
                .mapToDouble(stratum -> Math.abs(stratum.belowX - stratum.belowY))
                .max()
                .orElse(0);
    }
}
