package org.august.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.august.core.cross.Checkerboard;
import org.august.core.cross.CrossResult;
import org.august.core.cross.Measure;
import org.august.core.cross.Term;
import org.august.core.explanation.Side;
import org.august.core.format.Numbers;
import org.august.core.outcome.ValueScale;

/** A pair's checkerboard, as the scripts take it. See {@code BoardModel} in checkerboard.js. */
record BoardModel(Heading heading, String finding, String shading, List<String> axes, Map<Side, Plane> planes) {
    private static final int DIGITS_OF_A_TICK = 4;
    private static final int MOST_FOR_A_TICK = 24;

    /** One sample, without its empty eighths. The counts and the shading go by the eighth across, and then up. */
    record Plane(List<String> across, List<String> up, List<List<Long>> counts, List<String> shaded, String percent) {}

    static BoardModel of(Heading heading, String finding, CrossResult result, Term term, Checkerboard board) {
        Measure measure = term.measure().orElseThrow();
        Map<Side, String> percents =
                Sides.percents(side -> Math.round(measure.share(side) * (double) result.size(side)), result::size);
        return new BoardModel(
                heading,
                finding,
                measure.description(),
                board.columns().stream()
                        .map(result.columns()::get)
                        .map(ShortNames::jointColumn)
                        .toList(),
                Sides.map(side -> plane(result, term, board, side, Objects.requireNonNull(percents.get(side)))));
    }

    private static Plane plane(CrossResult result, Term term, Checkerboard board, Side side, String percent) {
        List<Integer> across = eighths()
                .filter(i -> eighths().anyMatch(j -> board.count(side, i, j) > 0))
                .boxed()
                .toList();
        List<Integer> up = eighths()
                .filter(j -> eighths().anyMatch(i -> board.count(side, i, j) > 0))
                .boxed()
                .toList();
        return new Plane(
                ticks(result, board, side, 0, across),
                ticks(result, board, side, 1, up),
                across.stream()
                        .map(i -> up.stream().map(j -> board.count(side, i, j)).toList())
                        .toList(),
                across.stream()
                        .map(i -> String.join(
                                "",
                                up.stream()
                                        .map(j -> board.isCounted(term, i, j) ? "1" : "0")
                                        .toList()))
                        .toList(),
                percent);
    }

    private static IntStream eighths() {
        return IntStream.range(0, Checkerboard.SIZE);
    }

    /** The lowest value of each eighth: rounded, unless two would then read the same. */
    private static List<String> ticks(
            CrossResult result, Checkerboard board, Side side, int axis, List<Integer> eighths) {
        ValueScale scale = result.explanation(board.columns().get(axis)).scale();
        double[] values = eighths.stream()
                .mapToDouble(eighth -> board.lowestValue(side, axis, eighth))
                .toArray();
        List<String> rounded = Arrays.stream(values)
                .mapToObj(value -> scale.type() == ValueScale.Type.NUMBER && Double.isFinite(value)
                        ? Numbers.number(value, DIGITS_OF_A_TICK)
                        : ShortNames.shorten(scale.name(value), MOST_FOR_A_TICK))
                .toList();
        boolean distinct = rounded.stream().distinct().count() == values.length;
        return distinct ? rounded : Arrays.stream(values).mapToObj(scale::name).toList();
    }
}
