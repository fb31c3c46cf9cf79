package org.august.core.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.august.core.InvalidInputException;
import org.august.core.Progress;
import org.august.core.data.Collected;
import org.august.core.data.GroupValues;
import org.august.core.data.MemoryBudget;
import org.august.core.data.Partition;
import org.august.core.data.ReadPlan;
import org.august.core.data.TablePass;
import org.august.core.report.Criterion;
import org.august.core.report.Outcome;
import org.august.core.report.Report;

/** One run: a pass over the rows, tests on what it collected, and their adjustment as one family. */
public abstract class Analysis<G extends GroupValues> {

    private final TablePass<G> pass;
    private final MemoryBudget memory;
    final ReadPlan plan;
    final Criterion criterion;
    /** By the index of the tested column. */
    final Map<Integer, ValueLimits> limits = new HashMap<>();

    Analysis(ReadPlan plan, TablePass<G> pass, MemoryBudget memory, Criterion criterion) {
        this.plan = plan;
        this.pass = pass;
        this.memory = memory;
        this.criterion = criterion;
    }

    /** Returns the pass that takes the rows. */
    public final TablePass<G> pass() {
        return pass;
    }

    /** Skips the tests of a table's column, or throws the reason if the run cannot do without the column. */
    public abstract void skipColumn(int table, int position, String reason);

    /** Notes what the infinities of a table's column stand for. The first name that is not empty counts. */
    public final void nameLimits(int table, int position, String below, String above) {
        for (int index : pass.indicesOf(table, position)) {
            limits.merge(index, new ValueLimits(below, above), ValueLimits::or);
        }
    }

    /** Runs the tests, and skips those of a partition that has a shortage. */
    abstract List<Attempt> attempts(List<Partition<G>> partitions, Progress progress);

    /**
     * Ends the pass and runs the tests.
     *
     * @param allowsThinData whether to return a report of skipped tests, rather than throw, when there is too little
     *     data for any test
     */
    public final Report finish(boolean allowsThinData, Progress progress) {
        return memory.guard(() -> {
            Collected<G> collected = pass.finish();
            if (!allowsThinData) {
                collected.requireComparable();
            }
            List<Attempt> attempts = attempts(collected.partitions(), progress);
            List<Outcome> outcomes = Attempt.judge(attempts, criterion);
            boolean anyRan = attempts.stream().anyMatch(Attempt.Ran.class::isInstance);
            if (!anyRan && !(allowsThinData && attempts.stream().anyMatch(Attempt::lackedData))) {
                throw noneRan(outcomes);
            }
            return new Report(criterion, outcomes, collected.warnings()).withUntestedColumns(plan.untestedColumns());
        });
    }

    private static InvalidInputException noneRan(List<Outcome> outcomes) {
        Outcome first = outcomes.get(0);
        String opening = outcomes.size() == 1
                ? "Cannot test "
                : "None of the " + outcomes.size() + " tests can run. The first is ";
        return new InvalidInputException(opening + first.subject().title() + ". " + first.message());
    }
}
