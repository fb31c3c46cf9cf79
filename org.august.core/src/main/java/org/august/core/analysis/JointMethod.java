package org.august.core.analysis;

import java.util.List;
import java.util.function.Supplier;
import org.august.core.MissingValues;
import org.august.core.Progress;
import org.august.core.data.Design;
import org.august.core.data.GroupValues;
import org.august.core.outcome.ValueScale;
import org.august.core.report.Sizes;
import org.august.core.report.Subject;

/**
 * A test of whole rows, as {@link JointColumns} runs it.
 *
 * @param <S> the form in which it takes a sample
 */
interface JointMethod<S> {

    /** Takes the rows of one group, and then supplies them as a sample. */
    interface Collector<S> extends GroupValues, Supplier<S> {}

    /**
     * What all the tests of a run share.
     *
     * @param scales what each column's values stand for
     * @param smallestLevel the strictest level that a p-value will be held against
     */
    record Run(List<String> columns, List<ValueScale> scales, Design design, double smallestLevel) {}

    MissingValues missingValues();

    int threads();

    /** Starts a sample of so many columns, or refuses their number. */
    Collector<S> collector(int columns);

    S union(List<S> samples);

    Sizes sizes(S x, S y);

    /** Tests two samples, or refuses them with an {@link org.august.core.InvalidInputException}. */
    Attempt.Ran test(Run run, Subject subject, S x, S y, int threads, Progress progress);
}
