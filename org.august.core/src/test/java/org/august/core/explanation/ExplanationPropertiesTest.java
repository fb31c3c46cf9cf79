package org.august.core.explanation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.august.core.Sample;
import org.august.core.explanation.Cases.Pair;
import org.august.core.explanation.Contrast.Kind;
import org.august.core.explanation.Histogram.Bin;
import org.august.core.outcome.Finding;
import org.junit.jupiter.api.Test;

/** Expected values are direct counts of the raw values, within bounds read back from the sentences. */
class ExplanationPropertiesTest {
    private static final Names NAMES = new Names("", "X", "Y");
    private static final Pattern EVIDENCE =
            Pattern.compile("([\\d.]+)% of ([XY]) lies (.+), against ([\\d.]+)% of [XY]");

    private static final Pattern QUOTED = Pattern.compile(
            ": (?:(?<share>[\\d.]+)%|[\\d,]+ values?) of (?<side>[XY]) (?:\\((?<bracketed>[\\d.]+)%\\) )?(?<where>.+?), against ");

    private static final List<Pair> PAIRS =
            IntStream.range(0, 1200).mapToObj(Cases::any).toList();
    private static final List<Explanation> EXPLANATIONS =
            PAIRS.stream().map(Pair::explain).toList();

    private interface Property {
        void check(Pair pair, Explanation explanation, Side reference);
    }

    @Test
    void everyShareInAFindingIsADirectCount() {
        Set<Highlight.Kind> seen = EnumSet.noneOf(Highlight.Kind.class);
        forAll((pair, explanation, reference) -> explanation
                .highlight(reference)
                .ifPresent(highlight -> {
                    seen.add(highlight.kind());
                    Finding finding = explanation.finding(NAMES, true, reference, 0);
                    Matcher quoted = QUOTED.matcher(finding.text());
                    assertTrue(quoted.find(), finding.text());
                    DoublePredicate where = parseWhere(quoted.group("where"), pair);
                    Side side = Side.valueOf(quoted.group("side"));
                    for (Side each : Side.values()) {
                        double[] values = pair.values(each);
                        assertEquals(count(values, where), highlight.count(each), finding.text());
                        assertEquals(
                                (double) count(values, where) / values.length,
                                (each == Side.X ? finding.shareX() : finding.shareY()).orElseThrow());
                    }
                    String percent = Objects.requireNonNullElse(quoted.group("share"), quoted.group("bracketed"));
                    checkPercent(percent, highlight.count(side), pair.values(side).length);
                    assertTrue(explanation.share(highlight, side) > explanation.share(highlight, side.other()));
                }));
        assertEquals(EnumSet.allOf(Highlight.Kind.class), seen);
    }

    @Test
    void aQuotedBoundOrRangeCarriesMostOfTheGap() {
        forAll((pair, explanation, reference) -> explanation
                .highlight(reference)
                .ifPresent(values -> {
                    double carried = Math.abs(explanation.share(values, Side.X) - explanation.share(values, Side.Y))
                            / explanation.gap().orElseThrow().value();
                    double least =
                            switch (values.kind()) {
                                case EXTREMES -> 0;
                                case VALUE -> 0.5;
                                default -> 2.0 / 3;
                            };
                    assertTrue(carried >= least - 1e-9 && carried <= 1 + 1e-9, values + " carries " + carried);
                }));
    }

    @Test
    void everyShareInAFindingWithoutDifferencesIsADirectCount() {
        Set<Kind> seen = EnumSet.noneOf(Kind.class);
        forAll((pair, full, reference) -> {
            Explanation stored = new Explanation(
                    full.result(),
                    full.rangeOfX(),
                    full.rangeOfY(),
                    full.regionsOfX(),
                    full.regionsOfY(),
                    full.histogram());
            Contrast contrast = stored.contrast(reference);
            seen.add(contrast.kind());
            if (contrast.kind() != Kind.NONE) {
                checkEvidence(stored.finding(NAMES, true, reference), contrast, pair, reference);
                assertTrue(contrast.excess() > 0);
            }
        });
        assertEquals(EnumSet.allOf(Kind.class), seen);
    }

    @Test
    void theSharesOfAnyChosenSymmetryAreDirectCounts() {
        forAll((pair, explanation, reference) -> {
            for (int symmetry = 1; symmetry < Math.min(8, 1 << pair.depth()); symmetry++) {
                Contrast contrast = explanation.contrast(reference, symmetry);
                checkEvidence(
                        contrast.evidence(NAMES.of(reference.other()), NAMES.of(reference)), contrast, pair, reference);
            }
        });
    }

    @Test
    void regionsHoldWhatTheySayAndCoverEveryValueAndCellOnce() {
        forAll((pair, explanation, reference) -> {
            List<Region> regions = explanation.regions(reference);
            for (Side side : Side.values()) {
                for (Region region : regions) {
                    assertEquals(
                            count(pair.values(side), value -> value >= region.lower() && value <= region.upper()),
                            region.count(side));
                }
                assertEquals(
                        pair.values(side).length,
                        regions.stream().mapToLong(region -> region.count(side)).sum());
            }
            assertEquals(
                    1 << pair.depth(), regions.stream().mapToInt(Region::cells).sum());
            assertEquals(
                    1,
                    regions.stream()
                            .mapToDouble(region -> explanation.cellProbability(reference, region))
                            .sum(),
                    1e-9);
        });
    }

    @Test
    void withoutTiesEachRegionIsOneCellOfTheReference() {
        forAll((pair, explanation, reference) -> {
            double[] values = pair.values(reference);
            if (Sample.of(values).distinctCount() == values.length) {
                assertEquals(1 << pair.depth(), explanation.regions(reference).size());
                for (Region region : explanation.regions(reference)) {
                    assertEquals(
                            (double) values.length / (1 << pair.depth()),
                            region.count(reference),
                            1 + values.length / 1000.0);
                }
            }
        });
    }

    @Test
    void binsHoldWhatTheySayAndAreFew() {
        forAll((pair, explanation, side) -> {
            List<Bin> bins = explanation.histogram().bins();
            assertTrue(bins.size() <= 100, bins.size() + " bins");
            for (Bin bin : bins) {
                boolean closed = bin.lower() == bin.upper() || bin.upper() == Double.POSITIVE_INFINITY;
                assertEquals(
                        count(
                                pair.values(side),
                                value -> value >= bin.lower() && (closed ? value <= bin.upper() : value < bin.upper())),
                        bin.count(side));
            }
            assertEquals(
                    pair.values(side).length,
                    bins.stream().mapToLong(bin -> bin.count(side)).sum());
        });
    }

    @Test
    void aSampleThatIsSaidToBeLowerIsSoInMostPairsOfValues() {
        forAll((pair, explanation, reference) -> {
            Highlight.Kind kind =
                    explanation.highlight(reference).map(Highlight::kind).orElse(Highlight.Kind.RANGE);
            boolean lower = kind == Highlight.Kind.LOWER || kind == Highlight.Kind.ALL_LOWER;
            boolean higher = kind == Highlight.Kind.HIGHER || kind == Highlight.Kind.ALL_HIGHER;
            if ((lower || higher) && explanation.result().pValue() <= 0.05) {
                Sample own = Sample.of(pair.values(reference));
                long balance = Arrays.stream(pair.values(reference.other()))
                        .mapToLong(value -> own.size() - own.countAtMost(value) - own.countBelow(value))
                        .sum();
                assertEquals(lower ? 1 : -1, Long.signum(balance));
            }
        });
    }

    private static void forAll(Property property) {
        for (int seed = 0; seed < PAIRS.size(); seed++) {
            for (Side reference : Side.values()) {
                try {
                    property.check(PAIRS.get(seed), EXPLANATIONS.get(seed), reference);
                } catch (AssertionError failure) {
                    throw new AssertionError("Case " + seed + ", " + reference + ": " + failure.getMessage(), failure);
                }
            }
        }
    }

    private static void checkEvidence(String sentence, Contrast contrast, Pair pair, Side reference) {
        Matcher evidence = EVIDENCE.matcher(sentence);
        assertTrue(evidence.find(), sentence);
        assertEquals(reference.other().name(), evidence.group(2));
        DoublePredicate where = parseWhere(evidence.group(3), pair);
        double[] other = pair.values(reference.other());
        double[] own = pair.values(reference);
        assertEquals(count(other, where), contrast.count(), sentence);
        assertEquals(count(own, where), contrast.referenceCount(), sentence);
        checkPercent(evidence.group(1), contrast.count(), other.length);
        checkPercent(evidence.group(4), contrast.referenceCount(), own.length);
    }

    private static void checkPercent(String stated, long count, long size) {
        BigDecimal percent = new BigDecimal(stated);
        assertEquals(100.0 * count / size, percent.doubleValue(), percent.ulp().doubleValue() * 0.500001);
        assertEquals(count == 0, percent.signum() == 0);
        assertEquals(count == size, percent.doubleValue() == 100);
    }

    private static DoublePredicate parseWhere(String where, Pair pair) {
        return Arrays.stream(where.replaceFirst("^(is|are) ", "at ")
                        .replaceFirst("^lies? ", "")
                        .split(", | or "))
                .map(range -> parseRange(range, pair))
                .reduce(DoublePredicate::or)
                .orElseThrow();
    }

    private static DoublePredicate parseRange(String range, Pair pair) {
        String[] words = range.split(" ");
        if (words.length == 1) {
            return value -> range.equals("anywhere");
        }
        double bound = parseNumber(words[words.length - 1]);
        return switch (words[0]) {
            case "below" -> value -> value < bound;
            case "above" -> value -> value > bound;
            case "at" -> {
                double meant = words[1].equals("about") ? nearest(bound, pair) : bound;
                yield value -> value == meant;
            }
            default -> {
                double lower = parseNumber(words[words.length - 3]);
                yield value -> value >= lower && value <= bound;
            }
        };
    }

    private static double nearest(double target, Pair pair) {
        return DoubleStream.concat(Arrays.stream(pair.x()), Arrays.stream(pair.y()))
                .boxed()
                .min(Comparator.comparingDouble(value -> Math.abs(value - target)))
                .orElseThrow();
    }

    private static double parseNumber(String number) {
        return Double.parseDouble(number.replace(",", "").replace("infinity", "Infinity"));
    }

    private static long count(double[] values, DoublePredicate where) {
        return Arrays.stream(values).filter(where).count();
    }
}
