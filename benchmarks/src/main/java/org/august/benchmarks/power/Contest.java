package org.august.benchmarks.power;

import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.august.core.AugustTest;
import org.august.core.Depth;
import org.august.core.Sample;
import org.august.core.TestSeries;
import org.august.core.concurrent.Streams;

/** Runs AUGUST and its peers on the same simulated samples. */
final class Contest {
    static final int SIZE = 128;
    static final double ALPHA = 0.05;

    /** AUGUST's entries, which come before the peers. */
    static final List<Depth> DEPTHS = List.of(Depth.BROAD, Depth.THREE, Depth.ALL);

    static final List<String> NAMES = Stream.concat(
                    Stream.of("AUGUST, broad", "AUGUST, depth 3", "AUGUST, all depths"),
                    Stream.of(Peer.values()).map(Peer::title))
            .toList();

    /** All trials share one null and so its error, which these draws make as small as the peers'. */
    private static final int DRAWS = PeerTests.BLOCKS * PeerTests.PERMUTATIONS_A_BLOCK;

    private final List<TestSeries> august = DEPTHS.stream()
            .map(depth ->
                    AugustTest.withDefaults().withDepth(depth).withDraws(DRAWS).series())
            .toList();
    private final PeerTests peers = new PeerTests(SIZE, SIZE, 1);

    /** The share of the trials in which each test, in the order of {@link #NAMES}, is significant. */
    double[] powers(Source.Samplers first, Source.Samplers second, int trials, long seed) {
        AtomicIntegerArray significant = new AtomicIntegerArray(NAMES.size());
        IntStream.range(0, trials).parallel().forEach(trial -> {
            UniformRandomProvider random = Streams.of(seed, trial);
            double[] pValues = pValues(first.draw(SIZE, random), second.draw(SIZE, random), trial);
            for (int test = 0; test < pValues.length; test++) {
                significant.addAndGet(test, pValues[test] <= ALPHA ? 1 : 0);
            }
        });
        return IntStream.range(0, NAMES.size())
                .mapToDouble(test -> significant.get(test) / (double) trials)
                .toArray();
    }

    private double[] pValues(double[] x, double[] y, int trial) {
        double[] pValues = new double[NAMES.size()];
        Sample sampleX = Sample.of(x);
        Sample sampleY = Sample.of(y);
        int test = 0;
        for (TestSeries series : august) {
            pValues[test++] = series.test(sampleX, sampleY).pValue();
        }
        Split split = Split.of(x, y);
        for (Peer peer : Peer.values()) {
            pValues[test++] = peers.pValue(peer, split, trial);
        }
        return pValues;
    }
}
