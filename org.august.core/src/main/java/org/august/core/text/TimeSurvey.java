package org.august.core.text;

import java.util.List;

/** What a column's first cells show if they are read as times of day or as durations. */
final class TimeSurvey {
    private int read;
    private int doubtful;
    private int twoParts;
    private int threeParts;
    private boolean unpaddedHours;
    private boolean stopwatch;
    private boolean beyondTimeOfDay;

    TimeSurvey(List<String> cells) {
        for (String cell : cells) {
            Clock clock = Clock.of(cell);
            if (clock != null) {
                add(clock, cell);
            } else if (!Double.isNaN(Durations.seconds(cell))) {
                read++;
                doubtful += Durations.isDoubtful(cell) ? 1 : 0;
                beyondTimeOfDay = true;
            }
        }
    }

    private void add(Clock clock, String cell) {
        read++;
        beyondTimeOfDay |= !clock.canBeTimeOfDay();
        stopwatch |= clock.form() == Clock.Form.STOPWATCH;
        if (clock.form() == Clock.Form.TWO_PARTS) {
            twoParts++;
        } else if (clock.form() == Clock.Form.THREE_PARTS) {
            threeParts++;
            unpaddedHours |= cell.indexOf(':') == 1;
        }
    }

    static boolean reads(String cell) {
        return Clock.of(cell) != null || !Double.isNaN(Durations.seconds(cell));
    }

    /** How many cells are times or durations. */
    int count() {
        return read > doubtful ? read : 0;
    }

    boolean isDuration() {
        return beyondTimeOfDay || twoPartsAreMinutes();
    }

    /**
     * Whether 12:30 is minutes and seconds, as it is beside 1:02:03 in a list of race times. Among times of day, it has
     * merely lost its seconds.
     */
    boolean twoPartsAreMinutes() {
        return stopwatch
                || (twoParts > 0 && threeParts > 0 && (beyondTimeOfDay || (unpaddedHours && twoParts > threeParts)));
    }

    /** Whether these are durations such as 45:30, with nothing to show if they are hours or minutes. */
    boolean hasOpenUnit() {
        return beyondTimeOfDay && twoParts > 0 && !twoPartsAreMinutes();
    }
}
