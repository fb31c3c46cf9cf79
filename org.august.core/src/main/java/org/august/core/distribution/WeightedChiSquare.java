package org.august.core.distribution;

import java.util.Arrays;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;

/**
 * The distribution of a weighted sum of independent chi-square variables with one degree of freedom.
 *
 * <p>The tail is the integral of M(s) exp(-s q) / (2 pi i s) upwards through the saddle point, where M is the moment
 * generating function. Factoring out the integrand's value there leaves a number near 1, so the logarithm is accurate
 * however small the tail is. The contour bends right on a hyperbola, on which the trapezoid rule converges quickly.
 */
public final class WeightedChiSquare {
    private static final double STEP = 1.0 / 16;
    private static final double BEND = 0.5;
    private static final double NEGLIGIBLE = 1e-16;
    private static final int MOST_STEPS = 2000;
    private static final int MOST_EVALUATIONS = 500;

    private final double largest;
    /** In units of the largest, so that M is singular at s = 1/2. */
    private final double[] ratios;

    /** The weights must not be negative, and one must be positive. */
    public WeightedChiSquare(double... weights) {
        double top = Arrays.stream(weights).max().orElseThrow();
        largest = top;
        ratios = Arrays.stream(weights)
                .map(w -> w / top)
                .filter(r -> r > NEGLIGIBLE)
                .toArray();
    }

    /** The weights that are not negligible. */
    public double[] weights() {
        return Arrays.stream(ratios).map(r -> r * largest).toArray();
    }

    /** The natural logarithm of the probability of q or more. */
    public double logTail(double q) {
        double scaled = q / largest;
        if (scaled < NEGLIGIBLE * NEGLIGIBLE) {
            return 0;
        }
        double gap = gapAtSaddle(scaled);
        double saddle = 0.5 - gap;
        double[] rates = new double[ratios.length];
        double logPeak = -saddle * scaled - Math.log(saddle);
        double curvature = 1 / (saddle * saddle);
        for (int i = 0; i < rates.length; i++) {
            double base = base(ratios[i], gap);
            rates[i] = 2 * ratios[i] / base;
            logPeak -= 0.5 * Math.log(base);
            curvature += 0.5 * rates[i] * rates[i];
        }
        double width = 1 / Math.sqrt(curvature);
        double sum = 0.5;
        for (int step = 1; step < MOST_STEPS; step++) {
            double grown = Math.exp(step * STEP);
            double cosh = (grown + 1 / grown) / 2;
            double sinh = (grown - 1 / grown) / 2;
            Complex offset = new Complex(width * BEND * (cosh - 1), width * sinh);
            Complex term = relativeIntegrand(offset, saddle, scaled, rates).multiply(new Complex(BEND * sinh, cosh));
            sum += term.getImaginary();
            if (term.abs() < NEGLIGIBLE) {
                break;
            }
        }
        return Math.min(0, logPeak + Math.log(sum * width * STEP / Math.PI));
    }

    /** The q whose tail has the given natural logarithm. */
    public double quantileOfLogTail(double logTail) {
        if (logTail > -1e-9) {
            return 0;
        }
        // Beyond this the tail is smaller even if every weight were the largest.
        double beyond = largest * (2.0 * ratios.length - 4 * logTail);
        return new BrentSolver(1e-12, 1e-12 * largest).solve(MOST_EVALUATIONS, q -> logTail(q) - logTail, 0, beyond);
    }

    /** The s for which weighting by exp(s Q) makes q a typical value; 0 if it is one already. */
    public double tiltTowards(double q) {
        double scaled = q / largest;
        return scaled <= Arrays.stream(ratios).sum() ? 0 : (0.5 - gapAtSaddle(scaled)) / largest;
    }

    /** How far the saddle lies below 1/2. Far in the tail this is tiny, and the saddle itself would lose it. */
    private double gapAtSaddle(double q) {
        double logGap = new BrentSolver(1e-6)
                .solve(
                        MOST_EVALUATIONS,
                        log -> slope(Math.exp(log), q),
                        -Math.log(2 * q + 20),
                        Math.log(0.5 - 1 / (4.0 * ratios.length + 4)));
        return Math.exp(logGap);
    }

    private double slope(double gap, double q) {
        double slope = -q - 1 / (0.5 - gap);
        for (double ratio : ratios) {
            slope += ratio / base(ratio, gap);
        }
        return slope;
    }

    /** 1 - 2 ratio s, for s = 1/2 - gap. */
    private static double base(double ratio, double gap) {
        return 1 - ratio + 2 * ratio * gap;
    }

    private static Complex relativeIntegrand(Complex offset, double saddle, double q, double[] rates) {
        Complex denominator = offset.divide(saddle).add(1);
        for (double rate : rates) {
            denominator = denominator.multiply(
                    new Complex(1 - rate * offset.getReal(), -rate * offset.getImaginary()).sqrt());
        }
        return offset.multiply(-q).exp().divide(denominator);
    }
}
