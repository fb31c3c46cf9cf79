package org.august.core.setup;

import static org.august.core.Refusals.refusal;
import static org.august.core.setup.Profiles.doubles;
import static org.august.core.setup.Profiles.integers;
import static org.august.core.setup.Profiles.text;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnSelectionTest {
    private static final ColumnProfile MASS = doubles("mass", 1, 2);

    private static ColumnSelection all(List<String> expected, boolean readsText, ColumnProfile... table) {
        return new ColumnSelection(
                List.of(List.of(table)),
                Stream.of(table).map(ColumnProfile::name).toList(),
                expected,
                ColumnProfile::mayHoldNumbers,
                readsText ? List.of() : List.of(ColumnSelection.READ_TEXT));
    }

    @Test
    void namesEachColumnThatIsLeftOutWithItsReason() {
        ColumnSelection selection = all(
                List.of("mass", "height"),
                true,
                MASS,
                text("length", "1.5", "NA"),
                text("island", "Dream", "Biscoe"),
                ColumnProfile.of("photo", ColumnProfile.Content.OTHER));
        assertEquals(List.of("mass", "length"), selection.tested());
        assertEquals(List.of("island", "photo", "height"), selection.untested());
        assertEquals(
                List.of(
                        "Not tested, as it is gone from the input: \"height\"",
                        "Not tested, as it is text: \"island\"",
                        "Not tested, as it is of a type that is not tested: \"photo\""),
                selection.warnings().stream()
                        .map(warning -> warning.substring(0, warning.indexOf(". ")))
                        .toList());
    }

    @Test
    void pointsToTheSettingWhereTextIsNotRead() {
        ColumnSelection selection =
                all(List.of("length"), false, MASS, ColumnProfile.ofText("length", List.of("1.5", "NA"), false));
        assertEquals(List.of("mass"), selection.tested());
        assertEquals(1, selection.warnings().size());
        assertTrue(selection.warnings().get(0).contains(ColumnSelection.READ_TEXT));
    }

    @Test
    void saysNothingOfColumnsThatTheUserExcluded() {
        List<ColumnProfile> table = List.of(MASS, text("island", "Dream"), integers("Count(mass)", 1, 9));
        ColumnSelection selection = new ColumnSelection(
                List.of(table), List.of("mass"), List.of("mass"), ColumnProfile::mayHoldNumbers, List.of());
        assertEquals(List.of(), selection.warnings());
        assertDoesNotThrow(selection::askAboutRowCounts);
    }

    @Test
    void refusalGivesTheReasonsWhenNothingIsLeft() {
        String message = refusal(all(List.of("mass"), true, text("island", "a"))::tested);
        assertTrue(message.contains("\"mass\"") && message.contains("\"island\""), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Count(rating)", "Count*(rating)", "COUNT(*)", "count", "OCCURRENCE_COUNT", "Freq"})
    void asksAboutACountOfRows(String name) {
        String message = refusal(all(List.of(), true, MASS, integers(name, 1, 9))::askAboutRowCounts);
        assertTrue(message.contains(name) && message.contains("count column"), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"discount", "platelet count", "county", "Unique count(shop)"})
    void takesOtherCountsForMeasurements(String name) {
        assertDoesNotThrow(all(List.of(), true, integers(name, 1, 9))::askAboutRowCounts);
    }
}
