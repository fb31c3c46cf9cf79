package org.august.tests.harness;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;

/** Checks of what a user is told. */
public final class Messages {
    private Messages() {}

    public static void assertSays(String message, String... parts) {
        String start = message.substring(0, Math.min(message.length(), 1_000));
        Stream.of(parts).forEach(part -> assertTrue(message.contains(part), () -> "No " + part + " in: " + start));
        assertFalse(start.contains("Exception"), start);
    }
}
