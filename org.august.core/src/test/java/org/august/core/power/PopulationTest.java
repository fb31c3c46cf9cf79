package org.august.core.power;

import static org.august.core.Refusals.refusal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.august.core.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PopulationTest {
    /** The distribution functions at 0.7, from SciPy 1.10.1. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            normal(1,2)                | 0.4403823076297575
            laplace(1, 2)              | 0.4303539882125289
            lognormal(1, 2)            | 0.24877887242770635
            gamma(2.5, 3, -1)          | 0.048889015201474685
            beta(2, 2.6)               | 0.8767564014680942
            uniform(-1, 3)             | 0.425
            mixture(-1, 2, 1, .5, 0.3) | 0.4326784194882437
            """)
    void familiesMatchSciPy(String text, double share) {
        assertEquals(share, Population.parse(text).shareAtMost(0.7), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ' Normal ( +0.350 , 1e0 ) '   | normal(0.35, 1)
            Log-normal(\u22121, 100)      | lognormal(-1, 100)
            two-normal mixture(0,1,2,3)   | mixture(0, 1, 2, 3)
            normal(1e300, 1e-20)          | normal(1E+300, 1E-20)
            """)
    void spellingsAreForgiven(String text, String name) {
        assertEquals(name, Population.parse(text).name());
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void defaultsAreValidAndNamesReadBack(Family family) {
        Population population = Population.of(
                family,
                family.parameters().stream()
                        .mapToDouble(Family.Parameter::defaultValue)
                        .toArray());
        assertEquals(
                population.shareAtMost(0.3), Population.parse(population.name()).shareAtMost(0.3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                 | such as normal(0, 1)
            normal             | such as normal(0, 1)
            normal(0,1         | such as normal(0, 1)
            cauchy(0,1)        | no distribution called "cauchy". The distributions are: normal(mean, sd); laplace
            normal()           | given 0 numbers. Write it as normal(mean, sd).
            normal(0,35,1)     | given 3 numbers
            gamma(2)           | gamma(shape, scale[, shift])
            normal(0,one)      | "one" is not a number
            normal(0,1d)       | "1d" is not a number
            normal(0,)         | "" is not a number
            normal(1e999,1)    | mean of the normal distribution must be a finite number
            normal(0,0)        | sd of the normal distribution must be above 0, but is 0.
            beta(-1,2)         | a of the beta distribution must be above 0
            gamma(1e7,1)       | at most 1,000,000
            uniform(2,1)       | max of the uniform distribution must be above its min of 2, but is 1.
            mixture(0,1,0,1,2) | weight1 of the mixture distribution must be between 0 and 1
            """)
    void mistakesAreNamed(String text, String message) {
        String actual = refusal(() -> Population.parse(text));
        assertTrue(actual.contains(message), actual);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "normal(1e300, 1e-300)",
                "normal(0, 1e308)",
                "lognormal(0, 1000)",
                "gamma(1e-6, 1)",
                "gamma(1e6, 1e-300)",
                "beta(1e-4, 1e-4)",
                "beta(1e6, 1e6)",
                "beta(0.01, 1e6)",
                "laplace(-1e308, 1e308)"
            })
    void extremeParametersStillCoverEverything(String text) {
        Strata strata = Strata.of(Population.parse(text), Population.parse("uniform(0, 1)"), false);
        assertEquals(
                1, strata.list().stream().mapToDouble(Strata.Stratum::shareX).sum(), 1e-12);
        assertTrue(strata.list().size() < 10_000);
    }

    @Test
    void aPilotNeedsThreeValues() {
        String message = refusal(() -> Population.ofPilot("May", Sample.of(1, 2, Double.NaN)));
        assertTrue(message.startsWith("The pilot sample \"May\" has 2 values"), message);
    }
}
