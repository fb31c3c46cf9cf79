package org.august.core;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.function.Executable;

/** Checks of work that must end in an {@link InvalidInputException}. */
public final class Refusals {
    private Refusals() {}

    /** The message with which the work is refused. */
    public static String refusal(Executable work) {
        return assertThrows(InvalidInputException.class, work).getMessage();
    }

    /** Asserts that the work is refused with a message that has this part. */
    public static void assertRefused(String part, Executable work) {
        String message = refusal(work);
        assertTrue(message.contains(part), message);
    }
}
