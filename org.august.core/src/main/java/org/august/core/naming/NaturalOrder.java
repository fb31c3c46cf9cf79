package org.august.core.naming;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Sorts names as a person would: numbers by value, then text without regard to case and with
 * runs of digits read as numbers ("week 2" before "Week 10").
 */
public final class NaturalOrder {

    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d{1,40}(\\.\\d{1,40})?([eE][+-]?\\d{1,3})?");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final int PADDED_DIGITS = 20;

    private record Key(String name, @Nullable BigDecimal number, String text) {}

    private static final Comparator<Key> ORDER = ((Comparator<Key>) NaturalOrder::compareNumbers)
            .thenComparing(Key::text)
            .thenComparing(Key::name);

    private NaturalOrder() {}

    /** Returns the distinct names in order. */
    public static List<String> sorted(Collection<String> names) {
        return names.stream()
                .distinct()
                .map(NaturalOrder::key)
                .sorted(ORDER)
                .map(Key::name)
                .toList();
    }

    private static Key key(String name) {
        String text = DIGITS.matcher(name.toLowerCase(Locale.ROOT))
                .replaceAll(run ->
                        "0".repeat(Math.max(0, PADDED_DIGITS - run.group().length())) + run.group());
        return new Key(name, NUMBER.matcher(name).matches() ? new BigDecimal(name) : null, text);
    }

    private static int compareNumbers(Key a, Key b) {
        BigDecimal first = a.number();
        BigDecimal second = b.number();
        if (first == null || second == null) {
            return Boolean.compare(first == null, second == null);
        }
        return first.compareTo(second);
    }
}
