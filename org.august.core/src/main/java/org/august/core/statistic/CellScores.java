package org.august.core.statistic;

import java.util.Arrays;
import org.august.core.Depth;

/**
 * The paper's augmented CDF. Draw r = 2^(depth+1) - 1 values from the reference sample: a value is in cell k if 2k or
 * 2k + 1 of them lie below it. The probability of that is a polynomial of degree r in the number of reference values
 * below. Not thread-safe.
 */
public final class CellScores {
    private static final double NEGLIGIBLE = 1e-19;

    private final int drawn;
    private final double size;
    private final double inverseSize;
    /** How much drawing one value shrinks the reference: by 1, or by 0 if it is a whole population. */
    private final double removal;

    private final double[] inverseFactorials;
    private final double[] coefficients;
    private final double normaliser;
    private final double[] lower;
    private final double[] upper;
    private final double[] steps;

    /** The scores against a reference sample of the given size, which is at least r. */
    public CellScores(int depth, long size) {
        this(depth, (double) size, 1);
    }

    private CellScores(int depth, double size, double removal) {
        this.drawn = Depth.minimumSize(depth);
        this.size = size;
        this.inverseSize = 1 / size;
        this.removal = removal;
        inverseFactorials = new double[drawn + 1];
        inverseFactorials[0] = 1;
        double product = 1;
        for (int i = 1; i <= drawn; i++) {
            inverseFactorials[i] = inverseFactorials[i - 1] / i;
            product *= i / ((size - (i - 1) * removal) * inverseSize);
        }
        normaliser = product;
        coefficients = new double[drawn + 1];
        for (int i = 0; i <= drawn; i++) {
            coefficients[i] = normaliser * inverseFactorials[i] * inverseFactorials[drawn - i];
        }
        lower = new double[drawn + 1];
        upper = new double[drawn + 1];
        steps = new double[drawn + 2];
    }

    /** The scores against a whole population, for which {@link #addAt} takes the share below, from 0 to 1. */
    public static CellScores ofPopulation(int depth) {
        return new CellScores(depth, 1.0, 0);
    }

    /** Adds {@code weight} times the cell probabilities of a value with {@code below} reference values below it. */
    public void addAt(double below, double weight, double[] cells) {
        fillFallingPowers(below, size - below);
        for (int cell = 0; cell < cells.length; cell++) {
            int even = 2 * cell;
            int odd = even + 1;
            cells[cell] += weight
                    * (coefficients[even] * lower[even] * upper[drawn - even]
                            + coefficients[odd] * lower[odd] * upper[drawn - odd]);
        }
    }

    /**
     * Adds {@code weight} times the cell probabilities of a value that equals {@code tied} reference values, averaged
     * over every way of breaking the ties. If the draw holds i lower and j tied values, the number below is uniform on
     * i to i + j. Summing over i and j takes only positive terms, so it is accurate for a run of any length.
     */
    public void addTied(long below, long tied, double weight, double[] cells) {
        if (tied == 0) {
            addAt((double) below, weight, cells);
            return;
        }
        fillFallingPowers((double) below, size - (double) (below + tied));
        for (int i = 0; i <= drawn; i++) {
            lower[i] *= inverseFactorials[i];
            upper[i] *= inverseFactorials[i];
        }
        Arrays.fill(steps, 0);
        double tiedFactor = normaliser;
        double expectedTied = drawn * (double) tied * inverseSize;
        for (int j = 0; j <= drawn && j <= tied; j++) {
            double mass = addSteps(j, tiedFactor / (j + 1));
            if (j > expectedTied && mass < NEGLIGIBLE) {
                break;
            }
            tiedFactor *= (double) (tied - j) * inverseSize / (j + 1);
        }
        double probability = 0;
        for (int k = 0; k <= drawn; k++) {
            probability += steps[k];
            cells[k / 2] += weight * probability;
        }
    }

    private double addSteps(int tiedDrawn, double factor) {
        double mass = 0;
        for (int i = 0; i + tiedDrawn <= drawn; i++) {
            double term = factor * lower[i] * upper[drawn - tiedDrawn - i];
            steps[i] += term;
            steps[i + tiedDrawn + 1] -= term;
            mass += term;
        }
        return mass;
    }

    private void fillFallingPowers(double below, double above) {
        double low = 1;
        double high = 1;
        double removed = 0;
        for (int i = 0; i <= drawn; i++) {
            lower[i] = low;
            upper[i] = high;
            low *= (below - removed) * inverseSize;
            high *= (above - removed) * inverseSize;
            removed += removal;
        }
    }
}
