package org.august.core.text;

import java.util.List;
import java.util.function.BiConsumer;
import org.august.core.naming.Quoting;

/** Reads times of day and durations, both as seconds. */
final class TimeReader extends CellReader {
    private final boolean twoPartsAreMinutes;
    private final boolean openUnit;
    private String twoPartExample = "";

    TimeReader(TimeSurvey survey, MissingSpellings missing, BiConsumer<Fault, String> onFirstFault) {
        super(missing, onFirstFault);
        twoPartsAreMinutes = survey.twoPartsAreMinutes();
        openUnit = survey.hasOpenUnit();
    }

    @Override
    double parse(String text) {
        Clock clock = Clock.of(text);
        if (clock == null) {
            double seconds = text.equals("0") ? 0 : Durations.seconds(text);
            return Double.isNaN(seconds) ? fault(Fault.NOT_A_TIME, text) : seconds;
        }
        if (clock.form() != Clock.Form.TWO_PARTS) {
            return openUnit ? fault(Fault.MIXED_CLOCKS, text) : clock.seconds();
        }
        if (twoPartExample.isEmpty()) {
            twoPartExample = text;
        }
        return twoPartsAreMinutes ? clock.seconds() / Clock.MINUTE : clock.seconds();
    }

    @Override
    List<String> spellingNotes() {
        if (twoPartExample.isEmpty() || !(twoPartsAreMinutes || openUnit)) {
            return List.of();
        }
        return List.of("was read as durations, with " + Quoting.cell(twoPartExample)
                + (openUnit
                        ? " as hours and minutes. If it is minutes and seconds, the test is the same."
                        : " as minutes and seconds."));
    }
}
