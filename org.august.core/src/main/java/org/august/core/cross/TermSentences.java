package org.august.core.cross;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.august.core.explanation.Names;
import org.august.core.explanation.Side;
import org.august.core.format.Numbers;
import org.august.core.outcome.Finding;

/** Says what one term of a result means, with the shares that show it. */
record TermSentences(CrossResult result, Names names) {
    /** Shares are written as counts out of this many, which keeps every digit that a percentage shows. */
    private static final long WHOLE = 1_000_000_000_000L;

    /** The most columns that a sentence about small shifts names, and the least score of one that it names. */
    private static final int MOST_SHIFTS_NAMED = 5;

    private static final double LEAST_SCORE_NAMED = 1;

    Finding of(Term term) {
        List<String> columns =
                term.columns().stream().map(result.columns()::get).toList();
        String pair = String.join(" and ", columns);
        Side more = term.score().orElse(0) >= 0 ? Side.X : Side.Y;
        String inMore = " in " + names.of(more) + " than in " + names.of(more.other());
        return switch (term.kind()) {
            case LOCATION, ENDS, DISTRIBUTION ->
                result.explanation(term.columns().get(0))
                        .finding(new Names(columns.get(0), names.x(), names.y()), true, Side.Y, 0);
            case TOGETHER -> withShares(pair + " go together more" + inMore, term, more);
            case OPPOSED -> withShares(pair + " go opposite ways more" + inMore, term, more);
            case BEND ->
                withShares(columns.get(0) + " bends with " + columns.get(1) + " differently in " + both(), term, more);
            case ENDS_TOGETHER -> withShares(pair + " are extreme together more" + inMore, term, more);
            case ALL_LOCATIONS -> smallShifts();
            case LOCATIONS_GIVEN_OTHERS ->
                Finding.of("The columns have shifted against one another. For the same values in the"
                        + " other columns, " + leanings(result.shiftsGivenOthers()) + ".");
            case ALL_ENDS -> withShares("The rows lie farther from the common centre" + inMore, term, more);
            case ALL_TOGETHER ->
                Finding.of("On average, pairs of columns have a higher rank correlation" + inMore + ".");
        };
    }

    private String both() {
        return names.x() + " and " + names.y();
    }

    /** A term weighs whole eighths, so the plain count can point the other way. It is then not quoted. */
    private Finding withShares(String claim, Term term, Side more) {
        Measure measure = term.measure().orElseThrow();
        if (measure.excess(more) <= 0) {
            return Finding.of(claim + ".");
        }
        List<String> percents = Numbers.percents(
                Math.round(measure.share(more) * WHOLE), WHOLE, Math.round(measure.share(more.other()) * WHOLE), WHOLE);
        String ownRanks = term.kind().isOfPair() ? ", for their own sample," : "";
        return Finding.quoting(
                claim + ": " + measure.description() + ownRanks + " in " + percents.get(0) + " of " + names.of(more)
                        + ", against " + percents.get(1) + " of " + names.of(more.other()) + ".",
                measure.share(Side.X),
                measure.share(Side.Y));
    }

    private Finding smallShifts() {
        List<Term> shifts = result.terms().stream()
                .filter(term -> term.kind() == Term.Kind.LOCATION)
                .toList();
        List<Double> scores =
                new ArrayList<>(Collections.nCopies(result.columns().size(), 0.0));
        shifts.forEach(shift -> scores.set(shift.columns().get(0), shift.score().orElseThrow()));
        return withShares(
                "Small shifts add up across the columns. Most of all, " + leanings(scores),
                shifts.get(0),
                shifts.get(0).score().orElseThrow() > 0 ? Side.X : Side.Y);
    }

    /** Such as "April tends to be higher in a, b and lower in c", of the columns with the largest scores. */
    private String leanings(List<Double> scores) {
        List<Integer> largest = IntStream.range(0, scores.size())
                .boxed()
                .sorted(Comparator.comparingDouble(column -> -Math.abs(scores.get(column))))
                .limit(MOST_SHIFTS_NAMED)
                .toList();
        double least = Math.min(LEAST_SCORE_NAMED, Math.abs(scores.get(largest.get(0))));
        List<String> ways = new ArrayList<>();
        for (int sign : new int[] {1, -1}) {
            List<String> named = largest.stream()
                    .filter(column -> sign * scores.get(column) >= least)
                    .map(result.columns()::get)
                    .toList();
            if (!named.isEmpty()) {
                ways.add((sign > 0 ? "higher in " : "lower in ") + String.join(", ", named));
            }
        }
        return names.x() + " tends to be " + String.join(" and ", ways);
    }
}
