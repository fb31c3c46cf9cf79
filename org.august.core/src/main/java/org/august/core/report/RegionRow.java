package org.august.core.report;

import static org.august.core.report.OutputColumn.Type.BOOLEAN;
import static org.august.core.report.OutputColumn.Type.INTEGER;
import static org.august.core.report.OutputColumn.Type.LONG;
import static org.august.core.report.OutputColumn.Type.NUMBER;
import static org.august.core.report.OutputColumn.Type.TEXT;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.august.core.explanation.Explanation;
import org.august.core.explanation.Region;
import org.august.core.explanation.Side;
import org.jspecify.annotations.Nullable;

/** A row of the Regions table. */
record RegionRow(RegionChoice choice, int number, Region region, boolean shaded) {

    static final List<Field<RegionRow>> FIELDS = List.of(
            Field.of(
                    "reference",
                    "Reference",
                    TEXT,
                    "The sample whose quantiles make the regions.",
                    row -> row.choice.reference() == Side.X
                            ? row.subject().x()
                            : row.subject().y()),
            Field.of("region", "Region", INTEGER, "Its number, from 1 for the lowest.", RegionRow::number),
            Field.of("lower", "Lower bound", NUMBER, "Where it starts, inclusive.", row -> row.region.lower()),
            Field.of("upper", "Upper bound", NUMBER, "Where it ends, inclusive.", row -> row.region.upper()),
            Field.of(
                    "countX",
                    "Count X",
                    LONG,
                    "The observations of X in it. Missing with weights.",
                    row -> row.count(Side.X)),
            Field.of(
                    "countY",
                    "Count Y",
                    LONG,
                    "The observations of Y in it. Missing with weights.",
                    row -> row.count(Side.Y)),
            Field.of(
                    "shareX",
                    "Share X",
                    NUMBER,
                    "The observed share of X in it, from 0 to 1.",
                    row -> (double) row.region.countX()
                            / explanation(row.choice).size(Side.X)),
            Field.of(
                    "shareY",
                    "Share Y",
                    NUMBER,
                    "The observed share of Y in it, from 0 to 1.",
                    row -> (double) row.region.countY()
                            / explanation(row.choice).size(Side.Y)),
            Field.of(
                    "cellProbability",
                    "Cell probability",
                    NUMBER,
                    "The other sample's smoothed probability of the cells that the region stands for.",
                    row -> explanation(row.choice).cellProbability(row.choice.reference(), row.region)),
            Field.of(
                    "symmetry",
                    "Symmetry",
                    INTEGER,
                    "The symmetry that shades the regions.",
                    row -> row.choice.symmetry()),
            Field.of(
                    "shaded",
                    "Shaded",
                    BOOLEAN,
                    "Whether that symmetry puts the other sample in excess here.",
                    RegionRow::shaded),
            Field.of(
                    "lowerLabel",
                    "Lower label",
                    TEXT,
                    "The lower bound as text, such as a date or a level.",
                    row -> explanation(row.choice).scale().name(row.region.lower())),
            Field.of(
                    "upperLabel",
                    "Upper label",
                    TEXT,
                    "The upper bound as text, such as a date or a level.",
                    row -> explanation(row.choice).scale().name(row.region.upper())));

    static Stream<RegionRow> of(RegionChoice choice) {
        List<Region> regions = explanation(choice).regions(choice.reference());
        List<Boolean> shaded = explanation(choice).shaded(choice.reference(), choice.symmetry());
        return IntStream.range(0, regions.size())
                .mapToObj(i -> new RegionRow(choice, i + 1, regions.get(i), shaded.get(i)));
    }

    Subject subject() {
        return choice.test().subject();
    }

    private @Nullable Long count(Side side) {
        return choice.test().sampling().isWeighted() ? null : region.count(side);
    }

    private static Explanation explanation(RegionChoice choice) {
        return choice.test().explanation(choice.reference());
    }
}
