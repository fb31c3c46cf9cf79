package org.august.cli.input;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;

/** Spells a workbook's cells so that they can be read in one way only. Only its format tells a date from a number. */
final class SheetCells {
    private enum Meaning {
        NUMBER,
        DATE,
        TIME,
        DURATION
    }

    /** A format's quoted and escaped text, padding, colours, conditions and locale. */
    private static final Pattern DECORATION =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general");

    private static final double MILLISECONDS_PER_DAY = 86_400_000;

    /** The number of 1 January 10000, from which on Excel has no dates. */
    private static final int YEAR_10000 = 2_958_466;

    /** A value of more days than this is a date, even if its format shows only the time. */
    private static final int LONGEST_CLOCK = 1_000;

    /** Excel counts a 29 February 1900 that never was, so the days before this one are off by one. */
    private static final int MARCH_1900 = 61;

    private final boolean countsFrom1904;
    private final boolean decimalComma;
    private final Map<Integer, Meaning> meaningsByFormat = new HashMap<>();

    /** Numbers get a decimal comma if the user has chosen that for the numbers that were typed as text. */
    SheetCells(boolean countsFrom1904, boolean decimalComma) {
        this.decimalComma = decimalComma;
        this.countsFrom1904 = countsFrom1904;
    }

    /** A cell's value as text; for a formula, the result that was saved with it. */
    String text(Cell cell) {
        Object value = cell.getValue();
        if (!(value instanceof BigDecimal number)) {
            return value == null ? "" : value.toString();
        }
        Integer format = cell.getDataFormatId();
        Meaning meaning = format == null
                ? Meaning.NUMBER
                : meaningsByFormat.computeIfAbsent(format, id -> meaning(id, cell.getDataFormatString()));
        double days = number.doubleValue();
        if (meaning == Meaning.NUMBER || Math.abs(days) >= YEAR_10000) {
            return decimalComma ? number(days).replace('.', ',') : number(days);
        }
        Duration length = Duration.ofMillis(Math.round(days * MILLISECONDS_PER_DAY));
        if (meaning == Meaning.DURATION || (meaning == Meaning.TIME && days < LONGEST_CLOCK)) {
            return meaning == Meaning.TIME && days >= 0 ? clock(length) : duration(length);
        }
        LocalDate origin = countsFrom1904
                ? LocalDate.of(1904, 1, 1)
                : LocalDate.of(1899, 12, days > 0 && days < MARCH_1900 ? 31 : 30);
        LocalDateTime time = origin.atStartOfDay().plus(length);
        return (time.toLocalTime().toNanoOfDay() == 0
                        ? DateTimeFormatter.ISO_LOCAL_DATE
                        : DateTimeFormatter.ISO_LOCAL_DATE_TIME)
                .format(time);
    }

    /** A fourth decimal keeps 1.234 from being taken for thousands. */
    private static String number(double value) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        BigDecimal shortest = BigDecimal.valueOf(value).stripTrailingZeros();
        return shortest.toPlainString() + (shortest.scale() == 3 && Math.abs(value) >= 1 ? "0" : "");
    }

    private static String clock(Duration time) {
        String whole = String.format(
                Locale.ROOT, "%02d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart());
        return time.toMillisPart() == 0 ? whole : whole + String.format(Locale.ROOT, ".%03d", time.toMillisPart());
    }

    private static String duration(Duration length) {
        return (length.isNegative() ? "-" : "") + length.abs();
    }

    /** The numbers of the built-in formats are those of ECMA-376, part 1, section 18.8.30. */
    private static Meaning meaning(int id, @Nullable String code) {
        if ((id >= 18 && id <= 21) || id == 32 || id == 33) {
            return Meaning.TIME;
        }
        if (id >= 45 && id <= 47) {
            return Meaning.DURATION;
        }
        if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
            return Meaning.DATE;
        }
        String letters = code == null
                ? ""
                : DECORATION.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        if (letters.contains("[")) {
            return Meaning.DURATION;
        }
        if (letters.contains("y") || letters.contains("d") || letters.contains("mmm")) {
            return Meaning.DATE;
        }
        if (letters.contains("h")) {
            return Meaning.TIME;
        }
        return letters.contains("s") ? Meaning.DURATION : Meaning.NUMBER;
    }
}
