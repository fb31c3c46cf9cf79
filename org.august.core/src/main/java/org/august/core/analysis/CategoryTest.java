package org.august.core.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.august.core.Sample;
import org.august.core.data.ColumnPair;
import org.august.core.family.TestFamily;
import org.august.core.naming.NaturalOrder;
import org.august.core.outcome.CategoryCounts;
import org.august.core.outcome.Caution;
import org.august.core.outcome.PearsonResult;
import org.august.core.report.CategoryOutcome;
import org.august.core.report.Sizes;
import org.august.core.report.Subject;

/** Pearson's test of a column of categories. */
record CategoryTest(Subject subject, Sizes sizes, CategoryCounts counts, List<Caution> cautions)
        implements PendingTest {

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
    static CategoryTest of(ColumnPair pair, List<Category> categories, List<Caution> cautions) {
        Sample x = pair.x();
        Sample y = pair.y();
        List<Category> present = categories.stream()
                .filter(category -> count(x, category) + count(y, category) > 0)
                .toList();
        CategoryCounts counts = new CategoryCounts(
                present.stream().map(Category::label).toList(),
                present.stream().mapToLong(category -> count(x, category)).toArray(),
                present.stream().mapToLong(category -> count(y, category)).toArray());
        return new CategoryTest(pair.subject(), pair.sizes(), counts, cautions);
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
    public Attempt explain(TestFamily.Run run, BlindSpots blindSpots) {
        PearsonResult result = ((TestFamily.Counted) run).result();
        return Attempt.ran(
                result.significance(),
                verdict -> CategoryOutcome.of(subject, counts, sizes.missingX(), sizes.missingY(), result, verdict),
                cautions,
                blindSpots.ofCategories(counts));
    }
}
