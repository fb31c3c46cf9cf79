package org.august.core.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.august.core.Sample;
import org.august.core.data.ColumnPair;
import org.august.core.data.Observations;
import org.august.core.family.TestFamily;
import org.august.core.naming.NaturalOrder;
import org.august.core.outcome.CategoryCounts;
import org.august.core.outcome.Caution;
import org.august.core.outcome.PearsonResult;
import org.august.core.outcome.Sampling;
import org.august.core.report.CategoryOutcome;
import org.august.core.report.Sizes;
import org.august.core.report.Subject;

/**
 * Pearson's test of a column of categories.
 *
 * @param sizes the numbers of observations
 * @param present the categories that occur in either sample, in the order of the counts
 * @param counts how often each occurs, or its weight if there are weights
 */
record CategoryTest(Subject subject, Sizes sizes, List<Category> present, CategoryCounts counts, List<Caution> cautions)
        implements PlainTest {

    /** A label, and the value that stands for it in the column's samples. */
    record Category(String label, int code) {}

    /** Sorts a column's labels by name. Their codes follow the order of the rows, on which no result may depend. */
    static List<Category> inOrder(List<String> labelsByCode) {
        Map<String, Integer> codes = new HashMap<>();
        labelsByCode.forEach(label -> codes.put(label, codes.size()));
        return NaturalOrder.sorted(labelsByCode).stream()
                .map(label -> new Category(label, Objects.requireNonNull(codes.get(label))))
                .toList();
    }

    /** Counts those of the column's categories that occur in the pair. */
    static CategoryTest of(ColumnPair pair, Sizes sizes, List<Category> categories, List<Caution> cautions) {
        Sample x = pair.x();
        Sample y = pair.y();
        List<Category> present = categories.stream()
                .filter(category -> count(x, category) + count(y, category) > 0)
                .toList();
        CategoryCounts counts = new CategoryCounts(
                present.stream().map(Category::label).toList(),
                present.stream().mapToLong(category -> count(x, category)).toArray(),
                present.stream().mapToLong(category -> count(y, category)).toArray());
        return new CategoryTest(pair.subject(), sizes, present, counts, cautions);
    }

    private static long count(Sample sample, Category category) {
        return sample.countAtMost(category.code()) - sample.countBelow(category.code());
    }

    @Override
    public TestFamily.Member member() {
        int size = counts.labels().size();
        return new TestFamily.Counts(
                IntStream.range(0, size).mapToLong(counts::countX).toArray(),
                IntStream.range(0, size).mapToLong(counts::countY).toArray());
    }

    @Override
    public Observations asTested(Observations rows) {
        int[] indexOfCode =
                new int[1 + present.stream().mapToInt(Category::code).max().orElseThrow()];
        for (int index = 0; index < present.size(); index++) {
            indexOfCode[present.get(index).code()] = index;
        }
        return rows.present().map(code -> indexOfCode[(int) code]);
    }

    @Override
    public Attempt explain(TestFamily.Run run, BlindSpots blindSpots) {
        return explain(run, Sampling.INDEPENDENT, blindSpots.ofCategories(counts));
    }

    @Override
    public Attempt explain(TestFamily.Run run, Sampling sampling, List<Caution> unlessSignificant) {
        PearsonResult result = ((TestFamily.Counted) run).result();
        return Attempt.ran(
                result.significance(),
                verdict -> CategoryOutcome.of(subject, counts, sizes.missingX(), sizes.missingY(), result, verdict)
                        .withSampling(sampling, sizes),
                cautions,
                unlessSignificant);
    }
}
