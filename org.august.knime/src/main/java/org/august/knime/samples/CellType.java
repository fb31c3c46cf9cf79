package org.august.knime.samples;

import java.time.Duration;
import java.time.Instant;
import java.time.Period;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;
import org.august.core.setup.ColumnProfile.Content;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DataValue;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.time.duration.DurationValue;
import org.knime.core.data.time.localdate.LocalDateValue;
import org.knime.core.data.time.localdatetime.LocalDateTimeValue;
import org.knime.core.data.time.localtime.LocalTimeValue;
import org.knime.core.data.time.period.PeriodValue;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeValue;

/** What the nodes can make of a column's cells. */
enum CellType {
    // The first that fits applies: in KNIME a boolean is also a whole number, that is also a number, and a date is
    // text.
    BOOLEAN(BooleanValue.class, Content.BOOLEANS),
    WHOLE_NUMBER(LongValue.class, Content.WHOLE_NUMBERS),
    NUMBER(DoubleValue.class, Content.NUMBERS),
    ZONED_DATE_TIME(ZonedDateTimeValue.class, Content.ZONED_DATE_TIMES),
    DATE_TIME(LocalDateTimeValue.class, Content.DATE_TIMES),
    DATE(LocalDateValue.class, Content.DATES),
    TIME(LocalTimeValue.class, Content.TIMES),
    DURATION(DurationValue.class, Content.DURATIONS),
    PERIOD(PeriodValue.class, Content.DURATIONS),
    TEXT(StringValue.class, Content.WORDS),
    OTHER(DataValue.class, Content.OTHER);

    private static final double NANOS_PER_SECOND = 1e9;

    private final Class<? extends DataValue> value;
    private final Content content;

    CellType(Class<? extends DataValue> value, Content content) {
        this.value = value;
        this.content = content;
    }

    static CellType of(DataColumnSpec column) {
        DataType type = column.getType();
        return Stream.of(values())
                .filter(candidate -> type.isCompatible(candidate.value))
                .findFirst()
                .orElse(OTHER);
    }

    Content content() {
        return content;
    }

    boolean isNumber() {
        return this == WHOLE_NUMBER || this == NUMBER;
    }

    /** The number that a value stands for. For dates, times and durations the core takes seconds. */
    double number(DataValue cell) {
        return switch (this) {
            case BOOLEAN -> ((BooleanValue) cell).getBooleanValue() ? 1 : 0;
            case WHOLE_NUMBER, NUMBER -> ((DoubleValue) cell).getDoubleValue();
            case ZONED_DATE_TIME ->
                seconds(((ZonedDateTimeValue) cell).getZonedDateTime().toInstant());
            case DATE_TIME ->
                seconds(((LocalDateTimeValue) cell).getLocalDateTime().toInstant(ZoneOffset.UTC));
            case DATE ->
                seconds(((LocalDateValue) cell).getLocalDate().atStartOfDay().toInstant(ZoneOffset.UTC));
            case TIME -> (double) ((LocalTimeValue) cell).getLocalTime().toNanoOfDay() / NANOS_PER_SECOND;
            case DURATION -> seconds(((DurationValue) cell).getDuration());
            case PERIOD -> seconds(((PeriodValue) cell).getPeriod());
            case TEXT, OTHER -> throw new IllegalStateException("A cell of type " + this + " has no number.");
        };
    }

    private static double seconds(Instant instant) {
        return seconds(Duration.between(Instant.EPOCH, instant));
    }

    private static double seconds(Duration duration) {
        return (double) duration.toSeconds() + duration.toNanosPart() / NANOS_PER_SECOND;
    }

    /** A period has no starting day, so its months count as average ones. */
    private static double seconds(Period period) {
        return (double) period.toTotalMonths() * seconds(ChronoUnit.MONTHS.getDuration())
                + seconds(Duration.ofDays(period.get(ChronoUnit.DAYS)));
    }

    /** The group or category that a value stands for. It is a copy: a table's cursor may reuse the value. */
    Object group(DataValue cell) {
        return switch (this) {
            case BOOLEAN -> ((BooleanValue) cell).getBooleanValue();
            case WHOLE_NUMBER -> ((LongValue) cell).getLongValue();
            // Adding zero turns -0.0 into 0.0, which would else be a group of its own.
            case NUMBER -> ((DoubleValue) cell).getDoubleValue() + 0.0;
            default -> cell instanceof StringValue text ? text.getStringValue() : cell.toString();
        };
    }
}
