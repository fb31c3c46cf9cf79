package org.august.core.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.august.core.InsufficientMemoryException;
import org.august.core.InvalidInputException;
import org.august.core.Progress;
import org.august.core.concurrent.Schedule;
import org.august.core.data.GroupValues;
import org.august.core.data.LeadingRows;
import org.august.core.data.MemoryBudget;
import org.august.core.data.Pairing;
import org.august.core.data.Partition;
import org.august.core.data.ReadPlan;
import org.august.core.data.TablePass;
import org.august.core.diagnostics.TooSmall;
import org.august.core.multivariate.MultivariateResult;
import org.august.core.multivariate.MultivariateSample;
import org.august.core.multivariate.MultivariateSampleBuilder;
import org.august.core.multivariate.MultivariateTest;
import org.august.core.outcome.Caution;
import org.august.core.report.Criterion;
import org.august.core.report.Outcome;
import org.august.core.report.Sizes;
import org.august.core.report.Subject;
import org.jspecify.annotations.Nullable;

/** Tests all the columns together, once for each pairing of groups. */
public final class JointColumns extends Analysis<JointColumns.WholeRows> {

    /** The rows of one group, with the values of each row kept together. */
    record WholeRows(MultivariateSampleBuilder builder, LeadingRows leading) implements GroupValues {

        @Override
        public void add(double[] values, long count) {
            builder.add(values, count);
            leading.add(values, count);
        }

        @Override
        public long bytesNeeded() {
            return builder.bytesNeeded() + leading.bytesNeeded();
        }
    }

    private final MultivariateTest test;

    /** Starts a run. */
    public JointColumns(ReadPlan plan, MultivariateTest test, Criterion criterion, MemoryBudget memory) {
        super(plan, startPass(plan, test, memory), memory, criterion);
        this.test = test;
    }

    private static TablePass<WholeRows> startPass(ReadPlan plan, MultivariateTest test, MemoryBudget memory) {
        plan.requireNumbers("The multivariate test");
        int width = plan.testedColumns().size();
        // A builder refuses a wrong number of columns. That should happen at once, and not when the first group turns
        // up.
        new MultivariateSampleBuilder(width).build();
        return new TablePass<>(
                plan,
                test.missingValues(),
                memory,
                1,
                source -> new WholeRows(new MultivariateSampleBuilder(width), new LeadingRows(width, source)));
    }

    @Override
    public void skipColumn(int table, int position, String reason) {
        throw new InvalidInputException(reason);
    }

    @Override
    List<Attempt> attempts(Partition<WholeRows> partition, Progress progress) {
        List<MultivariateSample> samples =
                partition.groups().stream().map(rows -> rows.builder().build()).toList();
        List<Pairing> pairings = partition.pairings();
        MultivariateTest resolved = test.withResolution(criterion.smallestLevel(pairings.size()));
        List<Attempt> attempts = Schedule.map(
                pairings.size(),
                test.threads(),
                progress,
                (index, threads, own) -> attempt(
                        resolved.withThreads(threads), pairings.get(index), samples, partition.shortage(), own));
        List<LeadingRows> leading =
                partition.groups().stream().map(WholeRows::leading).toList();
        List<List<Caution>> cautions = JointCautions.of(plan, leading, pairings, progress);
        TooSmall tooSmall = new TooSmall(test.depth(), criterion, (int)
                attempts.stream().filter(Attempt.Ran.class::isInstance).count());
        return IntStream.range(0, attempts.size())
                .mapToObj(index -> withCautions(attempts.get(index), cautions.get(index), tooSmall))
                .toList();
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
            MultivariateTest joint,
            Pairing pairing,
            List<MultivariateSample> samples,
            @Nullable String shortage,
            Progress progress) {
        List<String> columns = plan.testedColumns();
        Subject subject = pairing.subject(String.join(", ", columns));
        MultivariateSample x = samples.get(pairing.groupX());
        MultivariateSample y =
                pairing.isAgainstAllOthers() ? allBut(pairing.groupX(), samples) : samples.get(pairing.groupY());
        Sizes sizes = new Sizes(x.size(), y.size(), x.missing(), y.missing());
        if (shortage != null) {
            return new Attempt.Skipped(new Outcome.Skipped(subject, sizes, shortage), true);
        }
        try {
            MultivariateResult result =
                    joint.test(columns, subject.names().x(), x, subject.names().y(), y, progress);
            return new Attempt.Ran(
                    result.test().significance(), verdict -> new Outcome.Joint(subject, result, verdict));
        } catch (InsufficientMemoryException fatal) {
            throw fatal;
        } catch (InvalidInputException refusal) {
            // The settings were checked when they were made. What is refused here is these rows: too few or too alike.
            return new Attempt.Skipped(new Outcome.Skipped(subject, sizes, String.valueOf(refusal.getMessage())), true);
        }
    }

    private static MultivariateSample allBut(int group, List<MultivariateSample> samples) {
        List<MultivariateSample> others = new ArrayList<>(samples);
        others.remove(group);
        return MultivariateSample.union(others);
    }
}
