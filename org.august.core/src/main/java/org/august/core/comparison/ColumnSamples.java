package org.august.core.comparison;

import java.util.List;
import org.august.core.Progress;
import org.august.core.Sample;
import org.august.core.concurrent.Streams;
import org.august.core.report.Sizes;
import org.august.core.report.Subject;

/** The sorted samples of every column and part. Tests are numbered column by column, and then by pairing. */
final class ColumnSamples {

    private final List<String> columns;
    private final List<Pairing> pairings;
    private final int partCount;
    private final List<Sample> samples;
    private final List<Sample> wholeColumns;

    ColumnSamples(Plan plan, Partition<ColumnValues> partition, int threads, Progress progress) {
        List<ColumnValues> parts = partition.parts();
        this.columns = plan.columns();
        this.pairings = partition.pairings();
        this.partCount = parts.size();
        boolean needsWholes = pairings.get(0).partY() == Pairing.ALL_OTHERS;
        double sortingShare = needsWholes ? 0.5 : 1;
        List<Sample> sorted = Schedule.map(
                columns.size() * parts.size(),
                threads,
                progress.part(0, sortingShare),
                (index, ownThreads, own) ->
                        parts.get(index % parts.size()).take(index / parts.size(), ownThreads, own));
        this.samples = sorted;
        this.wholeColumns = Schedule.map(
                needsWholes ? columns.size() : 0,
                threads,
                progress.part(sortingShare, 1),
                (column, ownThreads, own) ->
                        Sample.union(sorted.subList(column * parts.size(), (column + 1) * parts.size())));
    }

    int testCount() {
        return columns.size() * pairings.size();
    }

    int column(int test) {
        return test / pairings.size();
    }

    Subject subject(int test) {
        return pairing(test).subject(columns.get(column(test)));
    }

    Sizes sizes(int test) {
        Sample x = sample(test, pairing(test).partX());
        Sample y = yOrWhole(test);
        return isAgainstAllOthers(test)
                ? new Sizes(x.size(), y.size() - x.size(), x.missing(), y.missing() - x.missing())
                : new Sizes(x.size(), y.size(), x.missing(), y.missing());
    }

    /** Returns a test's samples. The rest is made anew on each call, as there may be no room to keep every one. */
    SamplePair pair(int test) {
        Sample x = sample(test, pairing(test).partX());
        Sample y = yOrWhole(test);
        return new SamplePair(subject(test), x, isAgainstAllOthers(test) ? y.without(x) : y);
    }

    /** Hashes a few ranks of a test's samples. Like the test, it ignores their order and any increasing transformation. */
    long fingerprint(int test) {
        Sample x = sample(test, pairing(test).partX());
        Sample y = yOrWhole(test);
        return hashOfRanks(x, y) + hashOfRanks(y, x);
    }

    /** A quick guess at how much a test's samples differ: the largest gap between their shares below an octile. */
    double roughDifference(int test) {
        Sample x = sample(test, pairing(test).partX());
        Sample y = yOrWhole(test);
        double largest = 0;
        for (int octile = 1; octile < 8; octile++) {
            double value = x.valueAt(octile * x.size() / 8);
            largest = Math.max(largest, Math.abs(shareBelow(x, value) - shareBelow(y, value)));
        }
        return largest;
    }

    private static double shareBelow(Sample sample, double value) {
        return (double) sample.countBelow(value) / (double) sample.size();
    }

    private Sample yOrWhole(int test) {
        return isAgainstAllOthers(test)
                ? wholeColumns.get(column(test))
                : sample(test, pairing(test).partY());
    }

    private boolean isAgainstAllOthers(int test) {
        return pairing(test).partY() == Pairing.ALL_OTHERS;
    }

    private static long hashOfRanks(Sample own, Sample other) {
        long hash = 0;
        for (int quartile = 1; quartile <= 3; quartile++) {
            hash = Streams.of(hash, other.countBelow(own.valueAt(quartile * own.size() / 4)))
                    .nextLong();
        }
        return hash;
    }

    private Pairing pairing(int test) {
        return pairings.get(test % pairings.size());
    }

    private Sample sample(int test, int part) {
        return samples.get(column(test) * partCount + part);
    }
}
