package org.august.core.power;

import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.august.core.power.Strata.Stratum;

/**
 * The population value of S_X at one depth, and how one more value of either sample moves it.
 *
 * <p>S_X is the integral of g(G) dF, where F and G are the distribution functions of X and Y and g is the
 * {@link ScoreFunction}. Within a stratum F and G are linear in each other, which
 * for a tied value is the test's rule of averaging over the ways to break the tie.
 *
 * @param symmetries S_X, from symmetry 1 on
 * @param ofX for each stratum, the derivative of S_X by the stratum's share of X
 * @param ofY likewise, by its share of Y
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves the package.
record Influence(double[] symmetries, double[][] ofX, double[][] ofY) {
    /** Across a stratum with at most this share of Y, g is so nearly a low polynomial that three nodes integrate it. */
    private static final double NARROW = 1.0 / 512;

    private static final int NODES_IF_NARROW = 3;

    static Influence of(Strata strata, int depth) {
        int count = (1 << depth) - 1;
        GaussIntegratorFactory rules = new GaussIntegratorFactory();
        GaussIntegrator exactRule = rules.legendre(1 << depth, 0, 1);
        GaussIntegrator quickRule = rules.legendre(NODES_IF_NARROW, 0, 1);
        List<Stratum> list = strata.list();
        Influence influence =
                new Influence(new double[count], new double[list.size()][count], new double[list.size()][]);
        ScoreFunction g = new ScoreFunction(depth);
        double[] slopeAbove = new double[count];
        for (int k = list.size() - 1; k >= 0; k--) {
            Stratum stratum = list.get(k);
            GaussIntegrator rule = stratum.shareY() <= NARROW ? quickRule : exactRule;
            influence.ofY[k] = slopeAbove.clone();
            for (int node = 0; node < rule.getNumberOfPoints(); node++) {
                double position = rule.getPoint(node);
                double weight = rule.getWeight(node);
                g.moveTo(stratum.belowY() + position * stratum.shareY());
                for (int j = 0; j < count; j++) {
                    double slope = stratum.shareX() * weight * g.slope(j + 1);
                    influence.symmetries[j] += stratum.shareX() * weight * g.value(j + 1);
                    influence.ofX[k][j] += weight * g.value(j + 1);
                    influence.ofY[k][j] += position * slope;
                    slopeAbove[j] += slope;
                }
            }
        }
        return influence;
    }
}
