package org.august.core.cross.relation;

/**
 * How a correlation differs between the samples.
 *
 * @param deviate the evidence that it is larger in X, as a normal deviate
 * @param allowance the part of the difference that is put down to the samples being tied differently
 */
public record Change(double inX, double inY, double deviate, double allowance) {

    static Change between(Estimate x, Estimate y, double allowance) {
        return new Change(x.correlation(), y.correlation(), x.deviateAgainst(y, allowance), allowance);
    }
}
