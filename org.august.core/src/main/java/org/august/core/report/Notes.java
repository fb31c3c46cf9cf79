package org.august.core.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.august.core.explanation.Names;
import org.august.core.format.Numbers;

/** What a reader should know before trusting a test's result. */
final class Notes {
    /** Missing rates are pointed out if they differ by this much, and by this many standard errors. */
    private static final double CLEAR_DIFFERENCE = 0.02;

    private static final double CLEAR_STANDARD_ERRORS = 3;

    private Notes() {}

    /** The cautions, then the warnings of the test's own method, then the notes that any test may get. */
    static List<String> of(Outcome.Completed test, List<String> ofMethod) {
        List<String> notes = new ArrayList<>();
        test.cautions().forEach(caution -> notes.add(caution.sentence()));
        notes.addAll(ofMethod);
        missingRates(test.sizes(), test.subject().names()).ifPresent(notes::add);
        if (test.significance().atFloor() && !test.verdict().significant()) {
            notes.add("No permutation was as extreme as the data, but "
                    + test.significance().draws() + " draws are too few to make that significant. Use more draws.");
        }
        return List.copyOf(notes);
    }

    static List<String> ofJoint(Outcome.Joint test) {
        List<String> ofMethod = new ArrayList<>(test.result().warnings());
        if (test.verdict().minGap() > 0) {
            ofMethod.add("The minimum gap was not applied: samples can be alike in their rings and still differ in a"
                    + " column. Test the columns one by one to show that they are alike.");
        }
        return of(test, ofMethod);
    }

    /** Says so if the missing rates differ both by enough to matter and by more than chance explains. */
    private static Optional<String> missingRates(Sizes sizes, Names names) {
        long totalX = sizes.nX() + sizes.missingX();
        long totalY = sizes.nY() + sizes.missingY();
        double difference = Math.abs((double) sizes.missingX() / totalX - (double) sizes.missingY() / totalY);
        double pooled = (double) (sizes.missingX() + sizes.missingY()) / (totalX + totalY);
        double standardError = Math.sqrt(pooled * (1 - pooled) * (1.0 / totalX + 1.0 / totalY));
        if (!(difference >= CLEAR_DIFFERENCE && difference >= CLEAR_STANDARD_ERRORS * standardError)) {
            return Optional.empty();
        }
        return Optional.of("The missing rates differ: " + Numbers.percent(sizes.missingX(), totalX) + " in "
                + names.x() + ", against " + Numbers.percent(sizes.missingY(), totalY) + " in " + names.y()
                + ". The test sees only the values that are present.");
    }
}
