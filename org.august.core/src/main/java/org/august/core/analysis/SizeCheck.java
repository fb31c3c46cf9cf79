package org.august.core.analysis;

import org.august.core.Depth;
import org.august.core.format.Numbers;
import org.august.core.naming.Quoting;
import org.august.core.report.Sizes;
import org.august.core.report.Subject;

/** Whether a column has enough values for any test, and if not, which sample lacks them. */
final class SizeCheck {

    static final long FEWEST = Depth.minimumSize(1);

    private SizeCheck() {}

    static boolean suffices(Sizes sizes) {
        return sizes.nX() >= FEWEST && sizes.nY() >= FEWEST;
    }

    static String shortfall(Subject subject, Sizes sizes) {
        String lack;
        if (sizes.nX() == 0 && sizes.nY() == 0 && sizes.missingX() > 0 && sizes.missingY() > 0) {
            lack = "Every value is missing. ";
        } else {
            lack = lack(subject.names().x(), sizes.nX(), sizes.missingX())
                    + lack(subject.names().y(), sizes.nY(), sizes.missingY());
        }
        return lack + "The test needs at least " + FEWEST + " values in each sample: supply more rows.";
    }

    private static String lack(String sample, long size, long missing) {
        if (size >= FEWEST) {
            return "";
        }
        String values = size == 0 ? "no values" : size == 1 ? "only 1 value" : "only " + size + " values";
        String absent = missing == 0 ? "" : " (" + Numbers.count(missing) + " missing)";
        return "The sample " + Quoting.quote(sample) + " has " + values + absent + ". ";
    }
}
