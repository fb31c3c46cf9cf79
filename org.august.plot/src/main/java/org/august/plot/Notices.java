package org.august.plot;

import java.util.List;
import java.util.stream.Stream;
import org.august.core.report.Outcome;
import org.august.core.report.Report;

/** The warnings that a figure shows above its charts, so that nobody reads a result without them. */
final class Notices {
    /** An overview of up to this many tests has its skipped rows in view, so it needs no notice of them. */
    private static final int ROWS_ALWAYS_IN_VIEW = 5;

    private Notices() {}

    /** The run's warnings, and then its skipped tests. */
    static List<String> ofRun(Report report) {
        return Stream.concat(report.warnings().stream(), skippedTests(report)).toList();
    }

    /** As {@link #ofRun}, without what the overview's own rows say in plain view. */
    static List<String> ofOverview(Report report) {
        boolean rowsSayIt = report.outcomes().size() <= ROWS_ALWAYS_IN_VIEW || report.testedCount() == 0;
        return shortened(rowsSayIt ? report.warnings() : ofRun(report));
    }

    /** A test's own notes, and then those of its run. */
    static List<String> ofTest(Outcome.Completed test, List<String> ofRun) {
        return shortened(Stream.concat(test.notes().stream(), ofRun.stream()).toList());
    }

    private static List<String> shortened(List<String> notices) {
        return notices.stream().map(ShortNames::paragraph).toList();
    }

    /** The reasons why tests were skipped, worded as in the warning of a node. */
    private static Stream<String> skippedTests(Report report) {
        List<Outcome> skipped = report.outcomes().stream()
                .filter(Outcome.Skipped.class::isInstance)
                .toList();
        return new Report(report.criterion(), skipped, List.of()).allWarnings().stream();
    }
}
