package org.august.cli.output;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.august.core.format.Numbers;
import org.august.core.outcome.Caution;
import org.august.core.outcome.Conclusion;
import org.august.core.report.Outcome;
import org.august.core.report.Report;
import org.august.core.report.Subject;

/** The text of a run of many tests: a ranked table, the findings, the cautions, and what was not tested. */
final class ManyTestsText {
    private static final int FINDINGS_SHOWN = 20;
    private static final int CAUTIONS_SHOWN_OF_A_KIND = 3;

    private final Prose prose;

    ManyTestsText(Prose prose) {
        this.prose = prose;
    }

    void write(Report report) throws IOException {
        prose.line(report.summary());
        List<Outcome> ranked = report.ranked();
        Function<Subject, String> label = introduce(ranked);
        List<Outcome.Completed> tests = ranked.stream()
                .filter(Outcome.Completed.class::isInstance)
                .map(Outcome.Completed.class::cast)
                .toList();
        design(tests);
        overview(ranked, label);
        findings(tests);
        prose.section("Cautions", cautions(tests, label));
        prose.section(
                "Notes",
                tests.stream()
                        .filter(test -> !OneTestText.otherNotes(test).isEmpty())
                        .map(test -> test.subject().title() + ". " + String.join(" ", OneTestText.otherNotes(test)))
                        .toList());
        prose.section("Not tested", notTested(report.outcomes()));
    }

    /** Says once what all the tests share, and returns the way to tell them apart. */
    private Function<Subject, String> introduce(List<Outcome> outcomes) throws IOException {
        Subject first = outcomes.get(0).subject();
        List<Subject> subjects = outcomes.stream().map(Outcome::subject).toList();
        if (subjects.stream().allMatch(subject -> measured(subject).equals(measured(first)))) {
            prose.line("Tested: " + measured(first) + ".");
            return subject -> pair(subject) + segment(subject);
        }
        if (subjects.stream().allMatch(subject -> pair(subject).equals(pair(first)))) {
            prose.line(
                    "X is " + first.names().x() + " and Y is " + first.names().y() + ".");
            return subject -> measured(subject) + segment(subject);
        }
        return Subject::title;
    }

    /** The column, with whatever sets this test apart from that of its values, as in "income (missing)". */
    private static String measured(Subject subject) {
        return subject.names().column().isEmpty()
                ? subject.column()
                : subject.names().column();
    }

    private static String segment(Subject subject) {
        return subject.segmentName().map(name -> " (" + name + ")").orElse("");
    }

    /** Says what the strongest test found of units and weights, and whether the others found the same. */
    private void design(List<Outcome.Completed> tests) throws IOException {
        List<String> found = tests.stream()
                .map(test -> test.sampling().description())
                .distinct()
                .toList();
        if (!found.isEmpty() && !found.get(0).isEmpty()) {
            prose.line(
                    found.size() == 1
                            ? "Design: " + found.get(0)
                            : "Design of the first test: " + found.get(0) + " --format csv has that of each.");
        }
    }

    private static String pair(Subject subject) {
        return subject.names().x() + " vs " + subject.names().y();
    }

    private void overview(List<Outcome> ranked, Function<Subject, String> label) throws IOException {
        boolean anyCaution =
                ranked.stream().anyMatch(outcome -> !outcome.cautions().isEmpty());
        TextTable table = new TextTable("lrrrrrrll")
                .row(
                        "Test",
                        "Size X",
                        "Size Y",
                        "Gap",
                        "95% interval",
                        "p-value",
                        "Adjusted p",
                        "Conclusion",
                        anyCaution ? "Cautions" : "");
        for (Outcome outcome : ranked) {
            String title = label.apply(outcome.subject());
            String sizeX = Numbers.count(outcome.sizes().nX());
            String sizeY = Numbers.count(outcome.sizes().nY());
            String cautions = outcome.cautions().stream()
                    .map(caution -> caution.kind().key())
                    .collect(joining(", "));
            if (outcome instanceof Outcome.Completed test) {
                table.row(
                        title,
                        sizeX,
                        sizeY,
                        test.gap().map(gap -> Numbers.points(gap.value())).orElse(""),
                        test.gap()
                                .map(gap -> Numbers.pointsInterval(gap.lower(), gap.upper()))
                                .orElse(""),
                        OneTestText.pValue(test.significance()),
                        Numbers.pValue(
                                test.verdict().adjustedPValue(), test.verdict().log10AdjustedPValue()),
                        test.conclusion().key(),
                        cautions);
            } else {
                table.row(title, sizeX, sizeY, "", "", "", "", "skipped", cautions);
            }
        }
        prose.table(table);
        prose.paragraph(
                "The gap is the most by which the samples' shares of any range of values differ, in percentage points.");
    }

    private void findings(List<Outcome.Completed> tests) throws IOException {
        List<Outcome.Completed> different = tests.stream()
                .filter(test -> test.conclusion() == Conclusion.DIFFERENT)
                .toList();
        prose.section(
                "Findings",
                different.stream()
                        .limit(FINDINGS_SHOWN)
                        .map(Outcome.Completed::finding)
                        .toList());
        if (different.size() > FINDINGS_SHOWN) {
            prose.line("  These are the " + FINDINGS_SHOWN + " strongest. --format csv has them all.");
        }
    }

    /** Words the first few cautions of each kind. The table marks them all. */
    private static List<String> cautions(List<Outcome.Completed> tests, Function<Subject, String> label) {
        List<String> items = new ArrayList<>();
        for (Caution.Kind kind : Caution.Kind.values()) {
            Map<String, List<String>> testsBySentence = new LinkedHashMap<>();
            int others = 0;
            for (Outcome.Completed test : tests) {
                for (Caution caution : test.cautions()) {
                    if (caution.kind() != kind) {
                        continue;
                    }
                    if (testsBySentence.values().stream().mapToInt(List::size).sum() < CAUTIONS_SHOWN_OF_A_KIND) {
                        testsBySentence
                                .computeIfAbsent(caution.sentence(), sentence -> new ArrayList<>())
                                .add(label.apply(test.subject()));
                    } else {
                        others++;
                    }
                }
            }
            testsBySentence.forEach((sentence, titles) -> items.add(String.join("; ", titles) + ". " + sentence));
            if (others > 0) {
                items.add("Likewise for the " + (others == 1 ? "other test" : Numbers.count(others) + " other tests")
                        + " marked \"" + kind.key() + "\" above.");
            }
        }
        return items;
    }

    /** Names every skipped test. A column whose tests were all skipped for one reason is named once. */
    private static List<String> notTested(List<Outcome> outcomes) {
        Map<String, List<Outcome>> byColumn = outcomes.stream()
                .collect(groupingBy(outcome -> outcome.subject().column(), LinkedHashMap::new, toList()));
        return byColumn.values().stream()
                .flatMap(ManyTestsText::notTestedInColumn)
                .toList();
    }

    private static Stream<String> notTestedInColumn(List<Outcome> outcomes) {
        Outcome first = outcomes.get(0);
        if (outcomes.stream()
                .allMatch(outcome ->
                        outcome instanceof Outcome.Skipped && outcome.message().equals(first.message()))) {
            return Stream.of(first.subject().column() + ". " + first.message());
        }
        return outcomes.stream()
                .filter(Outcome.Skipped.class::isInstance)
                .map(outcome -> outcome.subject().title() + ". " + outcome.message());
    }
}
