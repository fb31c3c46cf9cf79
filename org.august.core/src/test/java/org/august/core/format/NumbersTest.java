package org.august.core.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            16 | 16
            -0.0 | 0
            -0.25 | -0.25
            2008 | 2008
            1250000.5 | 1,250,000.5
            0.00002 | 0.00002
            3e-9 | 3e-9
            1.7e18 | 1.7e18
            -Infinity | -infinity
            """)
    void numbers(double value, String expected) {
        assertEquals(expected, Numbers.number(value));
    }

    @Test
    void aPercentageIsNoneOrAllOnlyIfItIs() {
        assertEquals("0%", Numbers.percent(0, 9));
        assertEquals("100%", Numbers.percent(9, 9));
        assertEquals("0.02%", Numbers.percent(2, 10_000));
        assertEquals("99.98%", Numbers.percent(9_998, 10_000));
        assertEquals("67%", Numbers.percent(2, 3));
    }

    @Test
    void closePercentagesAreToldApart() {
        assertEquals(List.of("65%", "48%"), Numbers.percents(65, 100, 48, 100));
        assertEquals(List.of("50.4%", "50.0%"), Numbers.percents(504, 1000, 1, 2));
        assertEquals(List.of("50%", "50%"), Numbers.percents(2, 4, 1, 2));
    }

    @Test
    void pValuesKeepTwoDigitsBeyondTheRangeOfADouble() {
        assertEquals("1", Numbers.pValue(1, 0));
        assertEquals("0.034", Numbers.pValue(0.0341, Math.log10(0.0341)));
        assertEquals("1.0e-5", Numbers.pValue(9.99e-6, Math.log10(9.99e-6)));
        assertEquals("8.9e-2312", Numbers.pValue(Double.MIN_VALUE, -2311.05));
    }
}
