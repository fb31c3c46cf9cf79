package org.august.core.explanation;

import java.util.ArrayList;
import java.util.List;
import org.august.core.Symmetry;
import org.august.core.statistic.Hadamard;

/**
 * The other sample's shares of one reference sample's regions.
 *
 * @param regions the regions from low to high
 * @param reference the sample whose regions they are
 * @param size the size of the other sample
 * @param referenceSize the size of the reference sample
 */
record RegionShares(List<Region> regions, Side reference, long size, long referenceSize) {
    /** A symmetry statistic below this is rounding error, and has no direction. */
    private static final double NEGLIGIBLE = 1e-13;

    /** The neighbouring regions from one index up to but not including another. */
    record Run(int from, int to) {}

    static RegionShares of(Explanation explanation, Side reference) {
        return new RegionShares(
                explanation.regions(reference),
                reference,
                explanation.size(reference.other()),
                explanation.size(reference));
    }

    /** For each region, whether the symmetry puts the other sample in excess there. */
    List<Boolean> shaded(Symmetry symmetry) {
        double statistic = reference == Side.Y ? symmetry.x() : symmetry.y();
        Region last = regions.get(regions.size() - 1);
        int cells = last.firstCell() + last.cells();
        List<Boolean> shaded = new ArrayList<>(regions.size());
        long passed = 0;
        for (Region region : regions) {
            double start = (double) passed * cells / referenceSize;
            passed += region.count(reference);
            double end = (double) passed * cells / referenceSize;
            int from = region.firstCell();
            int to = from + region.cells();
            if (start == end) {
                // A region without reference values lies inside a cell, or where two meet.
                from = Math.max(0, (int) Math.ceil(start) - 1);
                to = Math.min(cells, (int) end + 1);
            } else if (region.lower() == region.upper() || from == to) {
                from = (int) start;
                to = Math.min(cells, (int) Math.ceil(end));
            }
            int favoured = 0;
            for (int cell = from; cell < to; cell++) {
                favoured += Hadamard.sign(symmetry.index(), cell) * statistic > NEGLIGIBLE ? 1 : 0;
            }
            // Ties can merge cells of both signs into one region. The observed shares then decide its shading.
            shaded.add(favoured == to - from || (favoured > 0 && excess(region) > 0));
        }
        return List.copyOf(shaded);
    }

    /** The runs of regions that the symmetry shades. */
    List<Run> runs(Symmetry symmetry) {
        List<Boolean> shaded = shaded(symmetry);
        List<Run> runs = new ArrayList<>();
        int from = 0;
        for (int to = 0; to <= shaded.size(); to++) {
            if (to == shaded.size() || !shaded.get(to)) {
                if (to > from) {
                    runs.add(new Run(from, to));
                }
                from = to + 1;
            }
        }
        return runs;
    }

    long count(List<Run> runs, Side side) {
        long count = 0;
        for (Run run : runs) {
            for (Region region : regions.subList(run.from(), run.to())) {
                count += region.count(side);
            }
        }
        return count;
    }

    /** The other sample's share of some regions less the reference sample's. */
    double excess(List<Run> runs) {
        return (double) count(runs, reference.other()) / size - (double) count(runs, reference) / referenceSize;
    }

    double excess(int from, int to) {
        return excess(List.of(new Run(from, to)));
    }

    private double excess(Region region) {
        return (double) region.count(reference.other()) / size - (double) region.count(reference) / referenceSize;
    }

    /** The share of the reference sample that lies below a region. */
    double referenceShareBelow(int region) {
        return (double) count(List.of(new Run(0, region)), reference) / referenceSize;
    }

    /** The most by which one sample's share below any cut exceeds the other's. */
    double largestLead(Side side) {
        double sign = side == reference ? -1 : 1;
        double lead = 0;
        double largest = 0;
        for (Region region : regions) {
            lead += sign * excess(region);
            largest = Math.max(largest, lead);
        }
        return largest;
    }

    /** The share of one sample that would have to change regions for the two to match. */
    double totalExcess() {
        return regions.stream()
                .mapToDouble(region -> Math.max(0, excess(region)))
                .sum();
    }
}
