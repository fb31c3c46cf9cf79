package org.august.core.power;

/** A power with its Monte Carlo error. */
record PowerEstimate(double power, double standardError) {
    /** The error is Agresti and Coull's, which does not vanish when all trials agree. */
    static PowerEstimate of(long significant, long trials) {
        double centred = ((double) significant + 2) / ((double) trials + 4);
        return new PowerEstimate(
                (double) significant / (double) trials, Math.sqrt(centred * (1 - centred) / ((double) trials + 4)));
    }

    /** The mean of this and an independent estimate, which has the given weight. */
    PowerEstimate blend(PowerEstimate other, double weight) {
        return new PowerEstimate(
                power + weight * (other.power - power),
                Math.hypot((1 - weight) * standardError, weight * other.standardError));
    }
}
