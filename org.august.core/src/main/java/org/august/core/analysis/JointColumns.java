package org.august.core.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.august.core.Depth;
import org.august.core.InsufficientMemoryException;
import org.august.core.InvalidInputException;
import org.august.core.Progress;
import org.august.core.concurrent.Schedule;
import org.august.core.cross.CrossTest;
import org.august.core.data.GroupValues;
import org.august.core.data.LeadingRows;
import org.august.core.data.MemoryBudget;
import org.august.core.data.Pairing;
import org.august.core.data.Partition;
import org.august.core.data.ReadPlan;
import org.august.core.data.TablePass;
import org.august.core.diagnostics.TooSmall;
import org.august.core.multivariate.MultivariateTest;
import org.august.core.naming.Quoting;
import org.august.core.outcome.Caution;
import org.august.core.outcome.ValueScale;
import org.august.core.report.Criterion;
import org.august.core.report.CrossOutcome;
import org.august.core.report.Outcome;
import org.august.core.report.Sizes;
import org.august.core.report.Subject;
import org.jspecify.annotations.Nullable;

/**
 * Tests all the columns together, once for each pairing of groups in each segment.
 *
 * @param <S> the form in which the method takes a sample
 */
public final class JointColumns<S> extends Analysis<JointColumns.WholeRows<S>> {

    /** The rows of one group, with the values of each row kept together. */
    record WholeRows<S>(JointMethod.Collector<S> collector, LeadingRows leading) implements GroupValues {

        @Override
        public void add(double[] values, long count) {
            collector.add(values, count);
            leading.add(values, count);
        }

        @Override
        public void add(double[] values, long count, int unit, double weight) {
            collector.add(values, count, unit, weight);
            leading.add(values, count);
        }

        @Override
        public void renumberUnits(int[] newNumbers) {
            collector.renumberUnits(newNumbers);
        }

        @Override
        public long bytesNeeded() {
            return collector.bytesNeeded() + leading.bytesNeeded();
        }
    }

    /** One test to run, with the samples of all the groups in its segment and the cautions of its columns. */
    private record Task<S>(
            Pairing pairing, List<S> samples, @Nullable String shortage, List<Caution> cautions) {}

    private final JointMethod<S> method;

    private JointColumns(ReadPlan plan, JointMethod<S> method, Criterion criterion, MemoryBudget memory) {
        super(plan, startPass(plan, method, memory), memory, criterion);
        this.method = method;
    }

    /** Starts a run of the test by rings, which takes numbers only. */
    public static Analysis<?> byRings(ReadPlan plan, MultivariateTest test, Criterion criterion, MemoryBudget memory) {
        requireNoWeights(plan);
        if (plan.design().hasUnits()) {
            throw new InvalidInputException("The multivariate test by rings cannot allow for "
                    + (plan.design().pairedRows() ? "paired rows" : "units") + ". Choose the cross method, which can.");
        }
        plan.requireNumbers("The multivariate test");
        return new JointColumns<>(plan, new RingMethod(test), criterion, memory);
    }

    /** Starts a run of the cross test, which takes every column whose values have an order. */
    public static Analysis<?> byCross(ReadPlan plan, CrossTest test, Criterion criterion) {
        requireNoWeights(plan);
        ReadPlan ordered = plan.withoutCategories("The multivariate test");
        return new JointColumns<>(
                ordered,
                new CrossMethod(test),
                criterion,
                MemoryBudget.forCrossTests(ordered.testedColumns().size()));
    }

    private static void requireNoWeights(ReadPlan plan) {
        if (plan.design().weightColumn() != null) {
            throw new InvalidInputException(
                    "The multivariate test cannot allow for survey weights. Compare each column by itself, which can.");
        }
    }

    private static <S> TablePass<WholeRows<S>> startPass(ReadPlan plan, JointMethod<S> method, MemoryBudget memory) {
        int width = plan.testedColumns().size();
        // A wrong number of columns should be refused at once, and not when the first group turns up.
        method.collector(width);
        return new TablePass<>(
                plan,
                method.missingValues(),
                memory,
                1,
                source -> new WholeRows<>(method.collector(width), new LeadingRows(width, source)));
    }

    @Override
    public void skipColumn(int table, int position, String reason) {
        throw new InvalidInputException(reason);
    }

    @Override
    List<Attempt> attempts(List<Partition<WholeRows<S>>> partitions, Progress progress) {
        int tests = partitions.stream()
                .mapToInt(partition -> partition.pairings().size())
                .sum();
        JointMethod.Run run = new JointMethod.Run(
                plan.testedColumns(),
                IntStream.range(0, plan.testedColumns().size())
                        .mapToObj(this::scale)
                        .toList(),
                plan.design(),
                criterion.smallestLevel(tests));
        List<Task<S>> tasks = partitions.stream()
                .flatMap(partition -> tasks(partition, progress))
                .toList();
        List<Attempt> attempts = Schedule.map(
                tests,
                method.threads(),
                progress,
                (index, threads, own) -> attempt(run, tasks.get(index), threads, own));
        TooSmall tooSmall = new TooSmall(Depth.AUTOMATIC, criterion, (int)
                attempts.stream().filter(Attempt.Ran.class::isInstance).count());
        return IntStream.range(0, tests)
                .mapToObj(index ->
                        withCautions(attempts.get(index), tasks.get(index).cautions(), tooSmall))
                .toList();
    }

    private Stream<Task<S>> tasks(Partition<WholeRows<S>> partition, Progress progress) {
        List<S> samples =
                partition.groups().stream().map(rows -> rows.collector().get()).toList();
        List<LeadingRows> leading =
                partition.groups().stream().map(WholeRows::leading).toList();
        List<List<Caution>> cautions = JointCautions.of(plan, leading, partition.pairings(), progress);
        return IntStream.range(0, cautions.size())
                .mapToObj(index -> new Task<>(
                        partition.pairings().get(index), samples, partition.shortage(), cautions.get(index)));
    }

    /** What a column's values stand for. One value outside its order spoils every row's test, so that ends the run. */
    private ValueScale scale(int index) {
        ColumnTests column =
                new ColumnTests(plan, index, pass().levels(index), limits.getOrDefault(index, ValueLimits.NONE), null);
        column.badLabels().ifPresent(reason -> {
            throw new InvalidInputException(
                    "Cannot test " + Quoting.quote(plan.testedColumns().get(index)) + ". " + reason);
        });
        return column.valueScale();
    }

    private static Attempt withCautions(Attempt attempt, List<Caution> ofColumns, TooSmall tooSmall) {
        if (!(attempt instanceof Attempt.Ran ran)) {
            return attempt;
        }
        return new Attempt.Ran(ran.significance(), verdict -> {
            Outcome outcome = ran.outcome().apply(verdict);
            List<Caution> cautions = new ArrayList<>(ofColumns);
            if (!verdict.significant()) {
                Optional<Caution> tooFew = outcome instanceof CrossOutcome cross
                                && !cross.sampling().isIndependent()
                        ? tooSmall.ofUnits(cross.result().smallestPValue())
                        : tooSmall.bySizes(outcome.sizes().nX(), outcome.sizes().nY(), "rows");
                tooFew.ifPresent(cautions::add);
            }
            return outcome.withCautions(cautions);
        });
    }

    private Attempt attempt(JointMethod.Run run, Task<S> task, int threads, Progress progress) {
        Pairing pairing = task.pairing();
        List<S> samples = task.samples();
        String shortage = task.shortage();
        Subject subject = pairing.subject(String.join(", ", run.columns()));
        S x = samples.get(pairing.groupX());
        S y = pairing.isAgainstAllOthers() ? allBut(pairing.groupX(), samples) : samples.get(pairing.groupY());
        Sizes sizes = method.sizes(x, y);
        if (shortage != null) {
            return new Attempt.Skipped(new Outcome.Skipped(subject, sizes, shortage), true);
        }
        try {
            return method.test(run, subject, x, y, threads, progress);
        } catch (InsufficientMemoryException fatal) {
            throw fatal;
        } catch (InvalidInputException refusal) {
            // The settings were checked when they were made. What is refused here is these rows: too few or too alike.
            return new Attempt.Skipped(new Outcome.Skipped(subject, sizes, String.valueOf(refusal.getMessage())), true);
        }
    }

    private S allBut(int group, List<S> samples) {
        List<S> others = new ArrayList<>(samples);
        others.remove(group);
        return method.union(others);
    }
}
