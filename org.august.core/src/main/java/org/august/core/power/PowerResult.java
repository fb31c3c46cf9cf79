package org.august.core.power;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.august.core.Depth;
import org.august.core.explanation.Names;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link PowerAnalysis} found. It holds summaries and never the pilot's rows.
 *
 * @param names the populations' names, and the pilot's column if there is one
 * @param alpha the significance level
 * @param targetPower the power that {@link #required} reaches
 * @param sizeRatio the size of Y for each value of X
 * @param depth the depth as it was chosen
 * @param curve the power at ascending round sizes over the range in which it rises, and at the required size
 * @param requested the power at the sizes that were asked for, ascending; may be empty
 * @param requiredOrNull see {@link #required}
 * @param symmetries the population symmetries, the most important first, at the depth that the required size has
 * @param finding the answer in plain words
 * @param warnings what should temper it
 */
public record PowerResult(
        Names names,
        double alpha,
        double targetPower,
        double sizeRatio,
        Depth depth,
        List<PowerPoint> curve,
        List<PowerPoint> requested,
        @Nullable PowerPoint requiredOrNull,
        List<PopulationSymmetry> symmetries,
        String finding,
        List<String> warnings) {

    /** Copies the lists. */
    public PowerResult {
        Objects.requireNonNull(names, "names");
        Objects.requireNonNull(depth, "depth");
        Objects.requireNonNull(finding, "finding");
        curve = List.copyOf(curve);
        requested = List.copyOf(requested);
        symmetries = List.copyOf(symmetries);
        warnings = List.copyOf(warnings);
    }

    /**
     * This result with further warnings before its own, such as notes on how the pilot data was read.
     *
     * @since 1.1
     */
    public PowerResult withLeadingWarnings(List<String> leading) {
        List<String> all = Stream.concat(leading.stream(), warnings.stream()).toList();
        return new PowerResult(
                names,
                alpha,
                targetPower,
                sizeRatio,
                depth,
                curve,
                requested,
                requiredOrNull,
                symmetries,
                finding,
                all);
    }

    /** The name of the first population. */
    public String nameX() {
        return names.x();
    }

    /** The name of the second population. */
    public String nameY() {
        return names.y();
    }

    /** The power at the sizes that were asked for or, if none were, the curve. */
    public List<PowerPoint> points() {
        return requested.isEmpty() ? curve : requested;
    }

    /**
     * The sizes from which the power stays at the target or above: the smallest, within the Monte Carlo error. Empty if
     * the target is not reachable.
     */
    public Optional<PowerPoint> required() {
        return Optional.ofNullable(requiredOrNull);
    }

    /** The value that the test's statistic approaches as the samples grow, at the depth of the symmetries. */
    public double statistic() {
        return symmetries.stream().mapToDouble(PopulationSymmetry::contribution).sum();
    }
}
