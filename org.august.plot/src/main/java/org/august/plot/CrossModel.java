package org.august.plot;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.august.core.InvalidInputException;
import org.august.core.cross.CrossResult;
import org.august.core.cross.Term;
import org.august.core.explanation.Names;
import org.august.core.explanation.Side;
import org.august.core.naming.Quoting;
import org.august.core.report.Criterion;
import org.august.core.report.CrossOutcome;
import org.jspecify.annotations.Nullable;

/** A cross test as the scripts take it. See {@code CrossModel} in cross-figure.js. */
record CrossModel(
        Heading heading,
        String finding,
        List<String> notices,
        String smallPrint,
        @Nullable GapModel gap,
        double minGap,
        boolean significant,
        SamplesModel samples,
        List<String> columns,
        int columnsLeftOff,
        List<CrossPart> parts) {

    /** More columns than this would make the map's names too small to read. */
    private static final int MOST_ON_THE_MAP = 25;

    private static final int MOST_FOR_A_FINDING = 1200;
    private static final int THE_MAP = -1;

    static Figure figure(CrossOutcome test, Criterion criterion, List<String> runNotices, Options options) {
        CrossResult result = test.result();
        Names names = ShortNames.of(test.subject().names());
        List<Term> ranked = ranked(result);
        List<Integer> wanted = positions(options.columns(), result);
        List<Integer> onMap = Stream.concat(wanted.stream(), ranked.stream().flatMap(term -> term.columns().stream()))
                .distinct()
                .limit(MOST_ON_THE_MAP)
                .sorted()
                .toList();
        List<Term> shown = ranked.stream()
                .filter(term -> onMap.containsAll(term.columns()))
                .toList();
        List<String> notices = Notices.ofTest(test, runNotices);
        CrossPart.Maker maker = new CrossPart.Maker(test, criterion, notices, onMap, options.title());
        List<CrossPart> parts = shown.stream().map(maker::part).toList();

        CrossModel model = new CrossModel(
                Heading.of(
                        ShortNames.heading(options.titleOr(ShortNames.jointTitle(
                                test.subject(), result.columns().size()))),
                        test),
                ShortNames.shorten(
                        result.finding(names, test.verdict().significant()).text(), MOST_FOR_A_FINDING),
                notices,
                SmallPrint.of(test, criterion),
                test.gap().map(GapModel::of).orElse(null),
                GapModel.NO_MINIMUM,
                test.verdict().significant(),
                SamplesModel.of(test, result::size),
                onMap.stream()
                        .map(result.columns()::get)
                        .map(ShortNames::jointColumn)
                        .toList(),
                result.columns().size() - onMap.size(),
                parts);
        Side reference = options.reference();
        Integer symmetry = options.symmetry();
        return new Figure(
                "cross",
                model,
                Map.of(
                        "part", wanted.isEmpty() ? THE_MAP : partOf(wanted, shown, parts, options),
                        "reference", reference == null ? Side.Y : reference,
                        "symmetry", symmetry == null ? 0 : Math.max(0, symmetry)));
    }

    /** The strongest term of each column and pair, and the terms of all columns, in the result's order. */
    private static List<Term> ranked(CrossResult result) {
        Set<Term> leading = Set.copyOf(result.leadingTerms());
        return result.terms().stream()
                .filter(term -> term.columns().isEmpty() || leading.contains(term))
                .toList();
    }

    private static List<Integer> positions(List<String> names, CrossResult result) {
        for (String name : names) {
            if (!result.columns().contains(name)) {
                throw new InvalidInputException("There is no figure of " + Quoting.quote(name)
                        + ", as the test did not use that column. Choose among " + Quoting.list(result.columns())
                        + ".");
            }
        }
        return names.stream().map(result.columns()::indexOf).toList();
    }

    private static int partOf(List<Integer> wanted, List<Term> shown, List<CrossPart> parts, Options options) {
        for (int part = 0; part < parts.size(); part++) {
            if (Set.copyOf(shown.get(part).columns()).equals(Set.copyOf(wanted))
                    && parts.get(part).hasFigure()) {
                return part;
            }
        }
        throw new InvalidInputException("There is no figure of " + Quoting.list(options.columns())
                + " together: one of them is constant in a sample, or the pair is among the weakest of very many."
                + " Choose another pair, or test fewer columns.");
    }
}
