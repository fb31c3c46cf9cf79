package org.august.core.explanation;

import java.util.List;
import org.august.core.explanation.RegionShares.Run;
import org.august.core.format.Numbers;

/**
 * Describes regions in words, with bounds that include every value in them and no other.
 *
 * @param regions all of a reference sample's regions, from low to high
 */
record RegionWords(List<Region> regions) {

    /** Runs of regions in a sentence, such as "below 3, in the range 5 to 8 or above 12". */
    String where(List<Run> runs) {
        StringBuilder words = new StringBuilder();
        boolean afterRange = false;
        for (int i = 0; i < runs.size(); i++) {
            String part = describe(runs.get(i), "at ", afterRange ? "" : "in the range ");
            words.append(i == 0 ? "" : i == runs.size() - 1 ? " or " : ", ").append(part);
            afterRange = part.contains(" to ");
        }
        return runs.isEmpty() ? "nowhere" : words.toString();
    }

    /** One region in as few words as can be. */
    String label(int region) {
        return describe(new Run(region, region + 1), "", "");
    }

    private String describe(Run run, String beforeValue, String beforeRange) {
        int last = run.to() - 1;
        if (regions.get(run.from()).lower() == regions.get(last).upper()) {
            return beforeValue + onlyValue(last);
        }
        if (run.from() == 0) {
            return run.to() == regions.size() ? "anywhere" : "below " + lowerBound(run.to());
        }
        if (run.to() == regions.size()) {
            return "above " + upperBound(run.from() - 1);
        }
        return beforeRange + lowerBound(run.from()) + " to " + upperBound(last);
    }

    /** The value of a region that holds only one. A long fraction is rounded, as far as no neighbour could be meant. */
    private String onlyValue(int region) {
        double value = regions.get(region).lower();
        double room = Math.min(value - upperBelow(region), lowerAbove(region) - value) / 2;
        for (int digits = Decimals.FEW_DIGITS; Decimals.isLong(value) && digits < Decimals.MOST_DIGITS; digits++) {
            double rounded = Decimals.round(value, digits);
            if (Math.abs(rounded - value) < room) {
                return "about " + Numbers.number(rounded);
            }
        }
        return Numbers.number(value);
    }

    private String lowerBound(int region) {
        double bound = regions.get(region).lower();
        return Numbers.number(Decimals.isLong(bound) ? Decimals.lowerBound(upperBelow(region), bound) : bound);
    }

    private String upperBound(int region) {
        double bound = regions.get(region).upper();
        return Numbers.number(Decimals.isLong(bound) ? Decimals.upperBound(bound, lowerAbove(region)) : bound);
    }

    private double upperBelow(int region) {
        return region == 0 ? Double.NEGATIVE_INFINITY : regions.get(region - 1).upper();
    }

    private double lowerAbove(int region) {
        return region + 1 == regions.size()
                ? Double.POSITIVE_INFINITY
                : regions.get(region + 1).lower();
    }
}
