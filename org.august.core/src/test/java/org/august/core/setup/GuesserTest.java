package org.august.core.setup;

import static org.august.core.setup.Profiles.doubles;
import static org.august.core.setup.Profiles.integers;
import static org.august.core.setup.Profiles.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GuesserTest {
    private static final ColumnProfile MASS = doubles("mass", 2700, 6300);

    private static Guesser of(ColumnProfile... table) {
        return new Guesser(List.of(List.of(table)));
    }

    @Test
    void announcesWhatItGuessedAndNothingThatWasChosen() {
        Guesser guesser = of(text("species", "Gentoo", "Adelie", "Chinstrap"), text("sex", "male", "female"), MASS);
        assertEquals("sex", guesser.groupColumn("sex"));
        assertEquals(Optional.empty(), guesser.note());
        assertEquals("species", guesser.groupColumn(""));
        assertEquals("Adelie", guesser.groupX("", "species", ""));
        assertEquals("Chinstrap", guesser.groupY("", "species", ""));
        assertTrue(guesser.note()
                .orElseThrow()
                .startsWith("Guessed the group column \"species\", group X \"Adelie\", group Y \"Chinstrap\"."));
    }

    @Test
    void neverGuessesTheGroupThatIsTheOtherSample() {
        Guesser guesser = of(text("arm", "a", "b"), MASS);
        assertEquals("b", guesser.groupX("", "arm", "a"));
        assertEquals("a", guesser.groupY("", "arm", "b"));
    }

    @Test
    void naIsNoGroupAndNumbersInTextAreNoGroupColumn() {
        Guesser guesser = of(text("length", "181", "186", "195", "NA"), text("sex", "NA", "male", "female"));
        assertEquals("sex", guesser.groupColumn(""));
        assertEquals(
                List.of("female", "male"), text("sex", "NA", "male", "female").knownValues());
        assertEquals("", of(text("flag", "NA", "yes"), MASS).groupColumn(""));
        assertEquals(
                List.of("NA", "yes"),
                ColumnProfile.ofText("flag", List.of("NA", "yes"), false).knownValues());
    }

    @Test
    void prefersAColumnNamedLikeAGroup() {
        assertEquals(
                "test arm",
                of(text("city", "a", "b"), integers("test arm", 1, 3), MASS).groupColumn(""));
        assertEquals("city", of(integers("arm", 20, 45), text("city", "a", "b")).groupColumn(""));
    }

    @Test
    void takesAFlagForTheGroupOnlyIfItIsTheOnlyOne() {
        assertEquals("smoker", of(integers("smoker", 0, 1), MASS).groupColumn(""));
        assertEquals(
                "",
                of(integers("smoker", 0, 1), integers("insured", 0, 1), MASS).groupColumn(""));
    }

    @Test
    void takesNoColumnOfManyOrUnknownWordsForTheGroup() {
        String[] states = IntStream.range(0, 50).mapToObj(i -> "state " + i).toArray(String[]::new);
        assertEquals(
                "",
                of(text("state", states), text("name"), text("user id", "a", "b"), MASS)
                        .groupColumn(""));
    }

    @Test
    void pairsTwoColumnsThatCouldBeTheSameQuantity() {
        Guesser guesser = of(integers("id", 1, 40), doubles("before", 60, 95), doubles("after", 55, 90));
        assertFalse(guesser.isGrouped(""));
        assertTrue(guesser.isGrouped("id"));
        assertEquals(List.of("before", "after"), List.of(guesser.columnX(""), guesser.columnY("")));
    }

    @Test
    void makesNoPoorGuess() {
        for (Guesser guesser : List.of(
                of(doubles("fixed acidity", 4.6, 15.9), doubles("sugar", 0.9, 15.5), integers("quality", 3, 8)),
                of(doubles("height", 150, 200), doubles("weight", 45, 120)),
                of(integers("rating", 1, 5), integers("Count(rating)", 2, 40)))) {
            assertTrue(guesser.isGrouped(""));
            assertEquals(
                    List.of("", "", ""), List.of(guesser.groupColumn(""), guesser.columnX(""), guesser.columnY("")));
            assertEquals(Optional.empty(), guesser.note());
        }
    }

    @Test
    void matchesTwoTablesByNameUnlessEachHasOneColumnOfItsOwn() {
        assertTrue(new Guesser(List.of(List.of(MASS), List.of(MASS))).isMatchedByName());
        Guesser renamed = new Guesser(List.of(List.of(MASS), List.of(doubles("weight", 3000, 5000))));
        assertFalse(renamed.isMatchedByName());
        assertEquals(List.of("mass", "weight"), List.of(renamed.columnX(""), renamed.columnY("")));
    }

    @Test
    void waitsForATableThatHasNotBeenRead() {
        Guesser unread = of(text("species"), ColumnProfile.of("mass", ColumnProfile.Content.NUMBERS));
        assertTrue(unread.isTooEarly());
        assertEquals("", unread.groupColumn(""));
        assertFalse(of(text("species"), MASS).isTooEarly());
    }
}
