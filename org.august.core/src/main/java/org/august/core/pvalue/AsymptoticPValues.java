package org.august.core.pvalue;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;
import org.august.core.Depth;
import org.august.core.PValue;
import org.august.core.PValueMethod;
import org.august.core.resampling.TieGroups;

/** P-values from the asymptotic distribution, and the rule for when that can be trusted. */
public final class AsymptoticPValues {
    /** The smaller sample must be expected to have this many values outside the commonest value. */
    private static final int FEWEST_INFORMATIVE_VALUES = 500;

    /** The smaller sample must be this many times the size of the subsample that defines the cells. */
    private static final int FEWEST_SUBSAMPLES = 32;

    private AsymptoticPValues() {}

    /**
     * Whether asymptotic p-values have the right level. In small samples they are too large, the more so the deeper the
     * test. Where nearly all values are equal only the others count, and a few of those are far from normal.
     *
     * @param smaller the size of the smaller sample
     * @param ties those of the pooled data
     */
    public static boolean areAccurate(Depth depth, long smaller, TieGroups ties) {
        // The finest depth has a fifth of the broad test's weight, too little for its conservatism to cost much.
        Depth deciding = depth == Depth.BROAD ? Depth.AUTOMATIC : depth;
        long subsample = Depth.minimumSize(deciding.highestFor(smaller)) + 1L;
        double informative = (double) smaller * (double) (ties.total() - ties.largest() + 1) / (double) ties.total();
        return smaller >= FEWEST_SUBSAMPLES * subsample && informative >= FEWEST_INFORMATIVE_VALUES;
    }

    static TailProbabilities of(
            Margins margins,
            AsymptoticDistribution asymptotic,
            double[] statistics,
            double[] squaredScores,
            long seed) {
        double[] logTails = new double[statistics.length];
        Arrays.setAll(logTails, i -> asymptotic.atDepth(i).logTail(margins.effectiveSize() * statistics[i]));
        double smallest = Arrays.stream(logTails).min().orElseThrow();
        PValue overall = logTails.length == 1
                ? PValue.ofLog(smallest, PValueMethod.ASYMPTOTIC, seed)
                : new AsymptoticMinP(margins.depths(), asymptotic).pValue(smallest, seed);
        return new TailProbabilities(
                overall, index -> logTails[index], symmetry -> sidak(squaredScores[symmetry], squaredScores.length));
    }

    /** Sidak's bound on the largest of several squared normal scores, which holds whatever their correlation. */
    public static double sidak(double squaredScore, int symmetries) {
        return -Math.expm1(symmetries * Math.log1p(-Erf.erfc(Math.sqrt(squaredScore / 2))));
    }
}
