package org.august.core.text;

/** The order of day, month and year in a date such as 01/02/03, whose spelling does not show it. */
public enum DateOrder {
    DMY("day"),
    MDY("month"),
    YMD("year");

    private final String firstField;

    DateOrder(String firstField) {
        this.firstField = firstField;
    }

    /** Words the order, such as "with the day first". */
    String phrase() {
        return "with the " + firstField + " first";
    }
}
