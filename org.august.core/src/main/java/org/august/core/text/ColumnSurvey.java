package org.august.core.text;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the first cells of a column show: whether it holds numbers, and how they are written. */
public final class ColumnSurvey {
    private final int distinctWords;
    private int onlyWithPoint;
    private int onlyWithComma;
    private int eitherWay;
    private int ambiguousPoints;
    private int ambiguousCommas;

    /** Surveys the cells, which have no space around them. */
    public ColumnSurvey(Iterable<String> cells, MissingSpellings missing) {
        Set<String> words = new HashSet<>();
        for (String text : cells) {
            if (!missing.isMissingNumber(text) && !countAsNumber(text)) {
                words.add(text);
            }
        }
        distinctWords = words.size();
    }

    private boolean countAsNumber(String text) {
        Amount amount = Amount.of(text);
        boolean withPoint = amount.isNumberWith(DecimalMark.POINT);
        boolean withComma = amount.isNumberWith(DecimalMark.COMMA);
        if (withPoint && withComma) {
            if (text.contains(".")) {
                ambiguousPoints++;
            } else if (text.contains(",")) {
                ambiguousCommas++;
            } else {
                eitherWay++;
            }
        } else if (withPoint) {
            onlyWithPoint++;
        } else if (withComma) {
            onlyWithComma++;
        }
        return withPoint || withComma;
    }

    private int numbers() {
        return onlyWithPoint + onlyWithComma + eitherWay + ambiguousPoints + ambiguousCommas;
    }

    /** A word that recurs, such as "pending", does not turn a column of numbers into text. */
    public boolean isText() {
        return distinctWords > numbers();
    }

    public boolean isNumeric() {
        return numbers() > 0 && !isText();
    }

    /** The mark that most of the cells which can be read only one way have; null if there are none. */
    private @Nullable DecimalMark provenMark() {
        if (onlyWithPoint + onlyWithComma == 0) {
            return null;
        }
        return onlyWithPoint >= onlyWithComma ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    /** The decimal mark of a table's numbers, if all the columns that prove one agree; else null. */
    public static @Nullable DecimalMark usualMark(Collection<ColumnSurvey> table) {
        List<DecimalMark> proven = table.stream()
                .filter(ColumnSurvey::isNumeric)
                .map(ColumnSurvey::provenMark)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return proven.size() == 1 ? proven.get(0) : null;
    }

    /** The decimal mark that this column's cells prove, or else the given one, which is usual in its table. */
    public @Nullable DecimalMark markOr(@Nullable DecimalMark usualMark) {
        DecimalMark proven = provenMark();
        return proven != null ? proven : usualMark;
    }

    /** Whether every number looks like 1.234 (or 1,234): three fixed decimals, if that is the decimal mark. */
    public boolean hasThreeDecimals(DecimalMark mark) {
        return numbers() > 0 && numbers() == (mark == DecimalMark.POINT ? ambiguousPoints : ambiguousCommas);
    }
}
