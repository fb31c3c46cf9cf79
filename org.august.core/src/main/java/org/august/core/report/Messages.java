package org.august.core.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.august.core.format.Numbers;
import org.august.core.naming.Quoting;

/** The messages of a run's tests, brief enough for a node's warning. */
final class Messages {
    private static final int MOST_MESSAGES = 5;

    /** What some tests have in common. */
    private record Message(boolean skipped, String text) {}

    private Messages() {}

    /** The first few messages, each said once however many tests share it, and then what became of the other tests. */
    static List<String> of(List<Outcome> outcomes) {
        Map<Message, List<Outcome>> testsByMessage = new LinkedHashMap<>();
        for (Outcome outcome : outcomes) {
            Message message = new Message(outcome instanceof Outcome.Skipped, outcome.message());
            if (!message.text().isEmpty()) {
                testsByMessage
                        .computeIfAbsent(message, first -> new ArrayList<>())
                        .add(outcome);
            }
        }
        List<String> said = new ArrayList<>();
        List<Outcome> unsaid = new ArrayList<>();
        testsByMessage.forEach((message, tests) -> {
            if (said.size() == MOST_MESSAGES) {
                unsaid.addAll(tests);
            } else if (message.skipped()) {
                said.add("Skipped " + name(tests) + ". " + message.text());
            } else {
                said.add(outcomes.size() == 1 ? message.text() : name(tests) + ". " + message.text());
            }
        });
        if (!unsaid.isEmpty()) {
            List<Outcome> skipped =
                    unsaid.stream().filter(Outcome.Skipped.class::isInstance).toList();
            said.add("Messages for " + Numbers.count(unsaid.size()) + " more of the tests are in the results."
                    + (skipped.isEmpty() ? "" : " Among them, skipped " + name(skipped) + "."));
        }
        return said;
    }

    /** One test by its title, and several by their columns and segments. */
    private static String name(List<Outcome> tests) {
        if (tests.size() == 1) {
            return tests.get(0).subject().title();
        }
        List<String> columns =
                tests.stream().map(test -> test.subject().column()).distinct().toList();
        List<String> segments = tests.stream()
                .flatMap(test -> test.subject().segmentName().stream())
                .distinct()
                .toList();
        return Numbers.count(tests.size()) + " tests of " + Quoting.list(columns)
                + (segments.isEmpty() ? "" : " where " + Quoting.list(segments));
    }
}
