package org.august.core.text;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CensoringTest {
    @Test
    void tiesLimitsBeyondTheMeasuredValues() {
        Read read = Read.of("<0,5", "0,5", "< 0,2", "BDL", "≥100", "99");
        read.assertIs(
                CellKind.NUMBER, NEGATIVE_INFINITY, 0.5, NEGATIVE_INFINITY, NEGATIVE_INFINITY, POSITIVE_INFINITY, 99);
        assertEquals(
                Optional.of("In column \"c\", 3 values such as \"<0,5\" tie below every measured value, and \"≥100\""
                        + " ranks above every measured value."),
                read.censoring().note("c"));
        assertEquals("<0,5", read.censoring().lowerLimit());
        assertEquals("≥100", read.censoring().upperLimit());
    }

    @ParameterizedTest
    @CsvSource({
        "<0.5 <1 0.7 2, '\"<1\" and the measured value 0.7,'",
        "<=0.5 0.5, '\"<=0.5\" and the measured value 0.5,'",
        "1 >100 120, '\">100\" and the measured value 120,'",
        "<5 >3 <LOD 4, overlap"
    })
    void refusesLimitsThatCannotBeRanked(String cells, String cause) {
        Censoring censoring = Read.of(cells.split(" ", -1)).censoring();
        assertTrue(censoring.conflict("c").orElseThrow().contains(cause), censoring.conflict("c")::get);
        assertEquals(Optional.empty(), censoring.note("c"));
    }

    @Test
    void checksALimitAgainstTheOtherSample() {
        Censoring coarse = Read.of("<1", "2").censoring();
        Censoring fine = Read.of("<0.1", "0.3").censoring();
        assertEquals(Optional.empty(), coarse.conflict("c").or(() -> fine.conflict("c")));
        assertTrue(Censoring.of(List.of(coarse, fine)).conflict("c").isPresent());
    }

    @Test
    void reportsALimitWhereRanksAreNotEnough() {
        Read.of(Read.survey("1"), new Conventions(null, null, null, false), "1", "<0.5")
                .assertFails(Fault.BEYOND_LIMIT);
    }
}
