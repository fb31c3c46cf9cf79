package org.august.core.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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
import org.august.core.report.Outcome;
import org.august.core.report.Sizes;
import org.august.core.report.Subject;
import org.jspecify.annotations.Nullable;

/**
 * Tests all the columns together, once for each pairing of groups.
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
        public long bytesNeeded() {
            return collector.bytesNeeded() + leading.bytesNeeded();
        }
    }

    private final JointMethod<S> method;

    private JointColumns(ReadPlan plan, JointMethod<S> method, Criterion criterion, MemoryBudget memory) {
        super(plan, startPass(plan, method, memory), memory, criterion);
        this.method = method;
    }

    /** Starts a run of the test by rings, which takes numbers only. */
    public static Analysis<?> byRings(ReadPlan plan, MultivariateTest test, Criterion criterion, MemoryBudget memory) {
        plan.requireNumbers("The multivariate test");
        return new JointColumns<>(plan, new RingMethod(test), criterion, memory);
    }

    /** Starts a run of the cross test, which takes every column whose values have an order. */
    public static Analysis<?> byCross(ReadPlan plan, CrossTest test, Criterion criterion) {
        plan.requireNoDesign("The multivariate test");
        ReadPlan ordered = plan.withoutCategories("The multivariate test");
        return new JointColumns<>(
                ordered,
                new CrossMethod(test),
                criterion,
                MemoryBudget.forCrossTests(ordered.testedColumns().size()));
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
        // Segments were refused at the start.
        Partition<WholeRows<S>> partition = partitions.get(0);
        List<S> samples =
                partition.groups().stream().map(rows -> rows.collector().get()).toList();
        List<Pairing> pairings = partition.pairings();
        JointMethod.Run run = new JointMethod.Run(
                plan.testedColumns(),
                IntStream.range(0, plan.testedColumns().size())
                        .mapToObj(this::scale)
                        .toList(),
                criterion.smallestLevel(pairings.size()));
        List<Attempt> attempts = Schedule.map(
                pairings.size(),
                method.threads(),
                progress,
                (index, threads, own) ->
                        attempt(run, pairings.get(index), samples, partition.shortage(), threads, own));
        List<LeadingRows> leading =
                partition.groups().stream().map(WholeRows::leading).toList();
        List<List<Caution>> cautions = JointCautions.of(plan, leading, pairings, progress);
        TooSmall tooSmall = new TooSmall(Depth.AUTOMATIC, criterion, (int)
                attempts.stream().filter(Attempt.Ran.class::isInstance).count());
        return IntStream.range(0, attempts.size())
                .mapToObj(index -> withCautions(attempts.get(index), cautions.get(index), tooSmall))
                .toList();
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
                tooSmall.bySizes(outcome.sizes().nX(), outcome.sizes().nY(), "rows")
                        .ifPresent(cautions::add);
            }
            return outcome.withCautions(cautions);
        });
    }

    private Attempt attempt(
            JointMethod.Run run,
            Pairing pairing,
            List<S> samples,
            @Nullable String shortage,
            int threads,
            Progress progress) {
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
