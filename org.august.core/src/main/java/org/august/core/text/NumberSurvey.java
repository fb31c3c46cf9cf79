package org.august.core.text;

import org.jspecify.annotations.Nullable;

/** Counts a column's numbers by the decimal marks that they can be read with. */
final class NumberSurvey {
    private int onlyWithPoint;
    private int onlyWithComma;
    private int eitherWay;
    private int ambiguousPoints;
    private int ambiguousCommas;

    /** Counts a cell if it is a number, and says whether it is. */
    boolean add(String text) {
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

    int count() {
        return onlyWithPoint + onlyWithComma + eitherWay + ambiguousPoints + ambiguousCommas;
    }

    /** The mark that most of the cells which can be read only one way have; null if there are none. */
    @Nullable
    DecimalMark provenMark() {
        if (onlyWithPoint + onlyWithComma == 0) {
            return null;
        }
        return onlyWithPoint >= onlyWithComma ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    boolean hasThreeDecimals(DecimalMark mark) {
        return count() > 0 && count() == (mark == DecimalMark.POINT ? ambiguousPoints : ambiguousCommas);
    }
}
