package org.august.core.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.august.core.explanation.Names;
import org.jspecify.annotations.Nullable;

/** The samples of one segment while they are collected. A run without a segment column has a single segment. */
final class Segment<G> {

    private final List<Source> sources;
    /** The values of X and Y, unless a group column decides the samples. */
    private final List<G> samples = new ArrayList<>();

    private final @Nullable Groups<G> groups;

    /** The consumer hears of each new group, and is told how many are then kept apart. */
    Segment(ReadPlan plan, Function<Source, G> newValues, IntConsumer onNewGroup) {
        sources = plan.sources();
        GroupRule rule = plan.groupRule();
        if (rule == null) {
            sources.forEach(source -> samples.add(newValues.apply(source)));
            groups = null;
        } else {
            groups = new Groups<>(sources.get(0).column(Role.GROUP).orElseThrow(), rule, groupCount -> {
                onNewGroup.accept(groupCount);
                return newValues.apply(sources.get(0));
            });
        }
    }

    /** Returns where a row of the given source and group goes, or null if no test needs it. */
    @Nullable
    G valuesOf(int source, Object group) {
        return groups == null ? samples.get(source) : groups.valuesOf(group);
    }

    /** Decides the comparisons, once every row has been seen. */
    Partition<G> partition() {
        if (groups != null) {
            return groups.partition();
        }
        String x = sources.get(0).name();
        String y = sources.get(1).name();
        return new Partition<>(samples, List.of(new Pairing(0, 1, x, y, new Names("", x, y), null)), null);
    }
}
