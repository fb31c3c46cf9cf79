package org.august.core.cross.terms;

import java.util.Arrays;
import java.util.List;
import org.august.core.distribution.LogSum;
import org.august.core.distribution.Simes;

/** The terms of the statistic for one labelling, each tested by its limit. P-values are natural logarithms. */
public final class TermTests {
    private final List<Slice> terms;
    private final double[] weights;
    private final double[] deviates;
    private final double[] logPValues;

    TermTests(List<Slice> terms, double[] weights, double[] deviates, double[] logPValues) {
        this.terms = terms;
        this.weights = weights;
        this.deviates = deviates;
        this.logPValues = logPValues;
    }

    public int count() {
        return terms.size();
    }

    public Slice term(int index) {
        return terms.get(index);
    }

    /** The normal deviate of each of a term's features: positive if the drawn sample has more of it than chance gives. */
    public double[] deviates(int index) {
        Slice term = terms.get(index);
        return Arrays.copyOfRange(deviates, term.from(), term.from() + term.size());
    }

    public double logPValue(int index) {
        return logPValues[index];
    }

    /** The decimal logarithm of the weighted mean of 1 / p. */
    public double log10Statistic() {
        LogSum sum = new LogSum();
        for (int term = 0; term < weights.length; term++) {
            sum.add(Math.log(weights[term]) - logPValues[term]);
        }
        return Math.max(0, sum.log() / Math.log(10));
    }

    /** The p-value of the whole test in the limit. In the far tail it approaches one over the statistic. */
    public double logPValue() {
        return Simes.logPValue(logPValues, weights);
    }
}
