package org.august.core.text;

import static java.util.Map.entry;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The ways to write a time zone: Z, +05:30, GMT+1, CEST, Europe/Berlin and +01:00[Europe/Berlin]. */
final class Zones {
    /** The American abbreviations of RFC 5322, and others that are in common use for one zone only. */
    private static final Map<String, Integer> HOURS = Map.ofEntries(
            entry("EST", -5),
            entry("EDT", -4),
            entry("CST", -6),
            entry("CDT", -5),
            entry("MST", -7),
            entry("MDT", -6),
            entry("PST", -8),
            entry("PDT", -7),
            entry("WET", 0),
            entry("WEST", 1),
            entry("BST", 1),
            entry("CET", 1),
            entry("CEST", 2),
            entry("EET", 2),
            entry("EEST", 3),
            entry("JST", 9),
            entry("KST", 9),
            entry("AEST", 10),
            entry("AEDT", 11));

    private Zones() {}

    /** The zone that a text names; null if it names none. Where it has an offset and a name, the offset counts. */
    static @Nullable ZoneId of(String text) {
        Integer hours = HOURS.get(text);
        if (hours != null) {
            return ZoneOffset.ofHours(hours);
        }
        int end = 1;
        while (end < text.length() && "[]( ".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        String id = text.substring(text.startsWith("[") ? 1 : 0, end);
        try {
            return id.equals("z") ? ZoneOffset.UTC : ZoneId.of(id);
        } catch (DateTimeException unknown) {
            return null;
        }
    }
}
