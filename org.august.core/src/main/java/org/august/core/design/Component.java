package org.august.core.design;

/**
 * What one kind of unit says: those that lie wholly in one sample, or those that have rows in both.
 *
 * @param contrast the data's contrast
 * @param covariance the covariance of its differences
 * @param totalVariance the sum of the leading scores' variances, in a form that no relabelling changes
 * @param terms about how many equal, symmetric terms would make a sum as nearly normal as the differences are
 * @param degrees the degrees of freedom on which the total variance rests
 * @param varianceIfIndependent the total variance that the differences would have if the rows were independent
 */
record Component(
        Contrast contrast,
        Covariance covariance,
        double totalVariance,
        double terms,
        double degrees,
        double varianceIfIndependent) {
    /** A few units can look very precise by chance. So many degrees of freedom are added that say they are not. */
    private static final double PRIOR_DEGREES = 2;

    /** The weight that this one gets in the mean of two independent components: that of its precision. */
    double weightBeside(Component other) {
        return other.cautiousVariance() / (cautiousVariance() + other.cautiousVariance());
    }

    /** The mean of this and an independent component, which has the given weight. */
    Component mixedWith(Component other, double weight, Scores scores) {
        double own = (1 - weight) * (1 - weight);
        double others = weight * weight;
        Covariance mixed = new Covariance(scores);
        mixed.add(covariance, own);
        mixed.add(other.covariance, others);
        double first = own * totalVariance;
        double second = others * other.totalVariance;
        double total = first + second;
        return new Component(
                contrast.mixedWith(other.contrast, weight),
                mixed,
                total,
                total * total / (first * first / terms + second * second / other.terms),
                degrees + other.degrees,
                own * varianceIfIndependent + others * other.varianceIfIndependent);
    }

    private double cautiousVariance() {
        return totalVariance + varianceIfIndependent * PRIOR_DEGREES / degrees;
    }
}
