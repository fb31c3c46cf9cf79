package org.august.core.power;

import java.util.List;
import org.august.core.power.Strata.Stratum;
import org.august.core.statistic.Depths;

/**
 * Brown and Zhang's asymptotic distribution under the alternative: the symmetry statistics (S_X, S_Y) are jointly
 * normal about their population values. A vector holds S_X for each depth in turn, and then S_Y likewise.
 */
final class AsymptoticAlternative {
    private final List<Stratum> strata;
    private final double[] mean;

    /** By stratum, how a value of X there moves the vector; likewise a value of Y. */
    private final double[][] influenceOfX;

    private final double[][] influenceOfY;

    AsymptoticAlternative(Strata strata, Depths depths) {
        this.strata = strata.list();
        int half = depths.symmetryCount();
        mean = new double[2 * half];
        influenceOfX = new double[this.strata.size()][2 * half];
        influenceOfY = new double[this.strata.size()][2 * half];
        for (int i = 0; i < depths.count(); i++) {
            place(Influence.of(strata, depths.depth(i)), depths.offset(i), influenceOfX, influenceOfY);
            place(Influence.of(strata.swapped(), depths.depth(i)), half + depths.offset(i), influenceOfY, influenceOfX);
        }
    }

    private void place(Influence influence, int offset, double[][] ofOwn, double[][] ofOther) {
        int count = influence.symmetries().length;
        System.arraycopy(influence.symmetries(), 0, mean, offset, count);
        for (int k = 0; k < strata.size(); k++) {
            System.arraycopy(influence.ofX()[k], 0, ofOwn[k], offset, count);
            System.arraycopy(influence.ofY()[k], 0, ofOther[k], offset, count);
        }
    }

    double[] mean() {
        return mean.clone();
    }

    /** The covariance at these sample sizes, either of which may be infinite. */
    double[][] covariance(double sizeX, double sizeY) {
        double[][] covariance = new double[mean.length][mean.length];
        add(
                covariance,
                influenceOfX,
                strata.stream().mapToDouble(Stratum::shareX).toArray(),
                sizeX);
        add(
                covariance,
                influenceOfY,
                strata.stream().mapToDouble(Stratum::shareY).toArray(),
                sizeY);
        return covariance;
    }

    private void add(double[][] covariance, double[][] influence, double[] shares, double size) {
        double[] centre = new double[mean.length];
        for (int k = 0; k < shares.length; k++) {
            for (int j = 0; j < centre.length; j++) {
                centre[j] += shares[k] * influence[k][j];
            }
        }
        double[] centred = new double[mean.length];
        for (int k = 0; k < shares.length; k++) {
            for (int j = 0; j < centred.length; j++) {
                centred[j] = influence[k][j] - centre[j];
            }
            for (int row = 0; row < centred.length; row++) {
                double factor = shares[k] * centred[row] / size;
                for (int column = 0; column < centred.length; column++) {
                    covariance[row][column] += factor * centred[column];
                }
            }
        }
    }
}
