package org.august.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints the tables of the studies. */
public final class Markdown {
    private Markdown() {}

    /** Prints the heading of the rows' titles and those of the further columns, and the rule beneath them. */
    public static void printHeader(String first, List<String> further) {
        System.out.println("| " + first + " | " + String.join(" | ", further) + " |");
        System.out.println("|---".repeat(1 + further.size()) + "|");
    }

    /** Prints a row of numbers after its title, each in a format such as {@code %.2f}. */
    public static void printRow(String title, String format, double[] numbers) {
        System.out.println(Arrays.stream(numbers)
                .mapToObj(number -> String.format(Locale.ROOT, format, number))
                .collect(Collectors.joining(" | ", "| " + title + " | ", " |")));
    }
}
