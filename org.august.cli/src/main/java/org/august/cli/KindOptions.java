package org.august.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.august.core.InvalidInputException;
import org.august.core.comparison.Layout;
import org.august.core.text.LabelReader;
import picocli.CommandLine.Option;

/** The options that say which kinds of column are tested. A command that lacks them tests numbers only. */
final class KindOptions {
    enum Kinds {
        ALL,
        NUMBERS;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Option(
            names = "--kinds",
            paramLabel = "WHICH",
            description = "numbers, or all: also dates, times, text and the share missing. Default: ${DEFAULT-VALUE}.")
    private Kinds kinds = Kinds.NUMBERS;

    @Option(
            names = "--order",
            paramLabel = "C=A,B,...",
            description = "The values of an ordered column, from lowest to highest. Repeatable.")
    private List<String> typedOrders = new ArrayList<>();

    private final Map<String, List<String>> orders = new LinkedHashMap<>();

    void setEveryKind(boolean everyKind) {
        kinds = everyKind ? Kinds.ALL : Kinds.NUMBERS;
    }

    boolean everyKind() {
        return kinds == Kinds.ALL;
    }

    /** Each ordered column's values, once {@link #parseOrders} has run. */
    Map<String, List<String>> orders() {
        return orders;
    }

    /** Reads the orders, given the way to find the file's spelling of a column. A comma in a value is written "\,". */
    void parseOrders(UnaryOperator<String> spelling) {
        for (String typed : typedOrders) {
            int equals = typed.indexOf('=');
            if (equals < 1) {
                throw new InvalidInputException("The order \"" + typed + "\" names no column. Write the column and then"
                        + " its values from lowest to highest, such as --order size=small,medium,large.");
            }
            String column = spelling.apply(typed.substring(0, equals));
            List<String> values = Stream.of(typed.substring(equals + 1).split("(?<!\\\\),"))
                    .map(value ->
                            LabelReader.canonical(value.replace("\\,", ",").strip()))
                    .toList();
            if (orders.put(column, values) != null) {
                throw new InvalidInputException(
                        "The column \"" + column + "\" has two orders. Give --order once for it.");
            }
        }
    }

    Layout applyTo(Layout layout) {
        Layout result = layout.withEveryKind(everyKind());
        for (Map.Entry<String, List<String>> order : orders.entrySet()) {
            result = result.withOrder(order.getKey(), order.getValue());
        }
        return result;
    }
}
