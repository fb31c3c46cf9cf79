package org.august.core.setup;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.august.core.naming.Quoting;
import org.august.core.text.DecimalMark;

/**
 * Fills in the settings that a user has left blank, and keeps a list of its guesses so that they can be announced. Each
 * method takes a setting and returns it unchanged if it is chosen. Where no good guess exists, the setting stays blank.
 * A guess depends on the columns' profiles alone, so a node and its dialog always agree on it.
 */
public final class Guesser {

    /** With more groups than this, comparing every pair is unlikely to be what the user came for. */
    private static final int MOST_GROUPS = 10;

    private final List<List<ColumnProfile>> tables;
    private final Set<String> guesses = new LinkedHashSet<>();

    /** Guesses for one or two tables. */
    public Guesser(List<List<ColumnProfile>> tables) {
        this.tables = tables;
    }

    /** Whether some table has not been read yet, so that nothing is known of its values and a guess should wait. */
    public boolean isTooEarly() {
        return tables.stream().anyMatch(table -> table.stream()
                .allMatch(column -> column.knownValues().isEmpty()));
    }

    /** Whether one table that is set to hold groups of rows, with this group column, is to be taken that way. */
    public boolean isGrouped(String groupColumn) {
        return !groupColumn.isEmpty()
                || likelyGroupColumn().isPresent()
                || likelyPair().isEmpty();
    }

    /** Whether the columns of two tables that are set to be matched by name are to be matched that way. */
    public boolean isMatchedByName() {
        Set<String> inFirst = tables.get(0).stream().map(ColumnProfile::name).collect(Collectors.toSet());
        return likelyPair().isEmpty()
                || tables.get(1).stream()
                        .anyMatch(column -> column.mayHoldNumbers() && inFirst.contains(column.name()));
    }

    public String groupColumn(String chosen) {
        return guess(chosen, "the group column", likelyGroupColumn());
    }

    /** Sample X is the first known group that is not sample Y. */
    public String groupX(String chosen, String groupColumn, String chosenY) {
        return guess(chosen, "group X", firstGroupBut(groupColumn, chosenY));
    }

    /** Sample Y is the first known group that is not sample X. */
    public String groupY(String chosen, String groupColumn, String chosenX) {
        String x = chosenX.isEmpty() ? firstGroupBut(groupColumn, "").orElse("") : chosenX;
        return guess(chosen, "group Y", firstGroupBut(groupColumn, x));
    }

    /** The one column to look at in groups of rows. */
    public String column(String chosen, String groupColumn) {
        return guess(
                chosen,
                "the column",
                measurements(0).stream()
                        .map(ColumnProfile::name)
                        .filter(name -> !name.equals(groupColumn))
                        .findFirst());
    }

    public String columnX(String chosen) {
        return guess(chosen, "column X", likelyPair().stream().findFirst());
    }

    public String columnY(String chosen) {
        return guess(chosen, "column Y", likelyPair().stream().skip(1).findFirst());
    }

    /** Announces the guesses so far, if there were any. */
    public Optional<String> note() {
        return guesses().map(list -> "Guessed " + list + ". Confirm or change that in the dialog.");
    }

    /** Lists the guesses so far, if there were any, as in: the group column "sex". */
    public Optional<String> guesses() {
        return guesses.isEmpty() ? Optional.empty() : Optional.of(String.join(", ", guesses));
    }

    private String guess(String chosen, String setting, Optional<String> likely) {
        if (!chosen.isEmpty() || likely.isEmpty()) {
            return chosen;
        }
        guesses.add(setting + " " + Quoting.quote(likely.get()));
        return likely.get();
    }

    /** A column named like a group, else the first with a few words in it, else the only one with just two numbers. */
    private Optional<String> likelyGroupColumn() {
        List<ColumnProfile> candidates = tables.size() != 1
                ? List.of()
                : tables.get(0).stream()
                        .filter(column -> column.content() != ColumnProfile.Content.OTHER)
                        .filter(column -> !column.isNamedLikeIdentifier() && !column.looksLikeRowCount())
                        .filter(column -> column.knownValues().size() >= 2)
                        .toList();
        List<ColumnProfile> fewValues = candidates.stream()
                .filter(column ->
                        column.allValuesKnown() && column.knownValues().size() <= MOST_GROUPS)
                .toList();
        List<ColumnProfile> twoValues = fewValues.stream()
                .filter(column -> column.knownValues().size() == 2)
                .toList();
        return Stream.of(
                        candidates.stream().filter(Guesser::isDeclaredGroup),
                        fewValues.stream().filter(column -> !column.holdsNumbers()),
                        twoValues.size() == 1 ? twoValues.stream() : Stream.<ColumnProfile>empty())
                .flatMap(Function.identity())
                .map(ColumnProfile::name)
                .findFirst();
    }

    /** The name is not enough for a column of numbers, such as "arm" or "dose", unless they can only be few. */
    private static boolean isDeclaredGroup(ColumnProfile column) {
        boolean few = column.allValuesKnown()
                ? !column.holdsNumbers() || column.knownValues().size() <= MOST_GROUPS
                : column.content() == ColumnProfile.Content.WHOLE_NUMBERS
                        && highest(column) - lowest(column) < MOST_GROUPS;
        return few && column.isNamedLikeGroup();
    }

    private Optional<String> firstGroupBut(String groupColumn, String other) {
        return tables.stream()
                .limit(1)
                .flatMap(List::stream)
                .filter(column -> column.name().equals(groupColumn))
                .flatMap(column -> column.knownValues().stream())
                .filter(group -> !group.equals(other))
                .findFirst();
    }

    /** The columns of samples X and Y, or none. They must be the only candidates, and look like the same quantity. */
    private List<String> likelyPair() {
        if (tables.isEmpty()) {
            return List.of();
        }
        List<ColumnProfile> pair = IntStream.range(0, tables.size())
                .mapToObj(this::measurements)
                .flatMap(List::stream)
                .toList();
        boolean evenlySpread = measurements(0).size() == (tables.size() == 1 ? 2 : 1);
        return pair.size() == 2 && evenlySpread && looksAlike(pair.get(0), pair.get(1))
                ? List.of(pair.get(0).name(), pair.get(1).name())
                : List.of();
    }

    /** Columns of different names whose ranges do not even touch, such as height and weight, measure different things. */
    private static boolean looksAlike(ColumnProfile x, ColumnProfile y) {
        return x.name().equals(y.name()) || (lowest(x) <= highest(y) && lowest(y) <= highest(x));
    }

    private List<ColumnProfile> measurements(int table) {
        return tables.stream()
                .skip(table)
                .limit(1)
                .flatMap(List::stream)
                .filter(column ->
                        column.mayHoldNumbers() && !column.isNamedLikeIdentifier() && !column.looksLikeRowCount())
                .sorted(Comparator.comparing(column -> !column.holdsNumbers()))
                .toList();
    }

    private static double lowest(ColumnProfile column) {
        return numbers(column).min().orElse(Double.NaN);
    }

    private static double highest(ColumnProfile column) {
        return numbers(column).max().orElse(Double.NaN);
    }

    private static DoubleStream numbers(ColumnProfile column) {
        return column.knownValues().stream()
                .mapToDouble(DecimalMark.POINT::parse)
                .filter(value -> !Double.isNaN(value));
    }
}
