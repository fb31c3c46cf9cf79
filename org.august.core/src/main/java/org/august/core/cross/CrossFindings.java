package org.august.core.cross;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.august.core.cross.Term.Kind;
import org.august.core.explanation.Names;
import org.august.core.format.Numbers;
import org.august.core.outcome.Finding;

/** Writes the finding of a cross test: how much stands out, and then the strongest column and the strongest pair. */
final class CrossFindings {
    /** The most further columns, and the most further pairs, that a finding names. */
    private static final int MOST_COLUMNS_NAMED = 5;

    private static final int MOST_PAIRS_NAMED = 2;

    private final CrossResult result;
    private final TermSentences sentences;
    private final String samples;
    private final List<Term> columns;
    private final List<Term> pairs;
    private final List<Finding> parts = new ArrayList<>();

    CrossFindings(CrossResult result, Names names) {
        this.result = result;
        sentences = new TermSentences(result, names);
        samples = names.x() + " and " + names.y();
        List<Term> leading = result.leadingTerms();
        columns = standingOut(leading, Kind::isOfColumn).toList();
        pairs = standingOut(leading, Kind::isOfPair).toList();
    }

    Finding write(boolean significant) {
        if (!significant) {
            return Finding.of("No difference was detected between " + samples + " in the columns taken together.");
        }
        if (columns.isEmpty() && pairs.isEmpty()) {
            describeDiffuse();
        } else {
            describeClear();
        }
        String text = parts.stream().map(Finding::text).collect(Collectors.joining(" "));
        return parts.stream()
                .filter(part -> part.shareX().isPresent())
                .findFirst()
                .map(first -> Finding.quoting(
                        text, first.shareX().orElseThrow(), first.shareY().orElseThrow()))
                .orElseGet(() -> Finding.of(text));
    }

    private void describeDiffuse() {
        say(samples + " differ in the columns taken together, but no single column or pair stands out.");
        Term strongest = result.terms().get(0);
        parts.add(
                strongest.standsOut()
                        ? sentences.of(strongest)
                        : sentences.of(strongest).after("The strongest hint, which may be chance: "));
    }

    private void describeClear() {
        int width = result.columns().size();
        List<String> counts = new ArrayList<>();
        if (!columns.isEmpty()) {
            counts.add("in " + some(columns.size(), width, "column"));
        }
        if (!pairs.isEmpty()) {
            counts.add(
                    width == 2
                            ? "in how the two columns go together"
                            : "in the relation of " + some(pairs.size(), width * (width - 1) / 2, "pair"));
        }
        say(samples + " clearly differ " + String.join(", and ", counts) + ".");
        describe(columns, columns.size() > 1 ? "Most clearly, " : "", MOST_COLUMNS_NAMED, ", ", "Also different: ");
        describe(
                pairs,
                columns.isEmpty() ? "" : "Apart from that, ",
                MOST_PAIRS_NAMED,
                "; ",
                "Also related differently: ");
        if (columns.isEmpty()) {
            standingOut(result.terms(), kind -> kind == Kind.ALL_LOCATIONS)
                    .map(sentences::of)
                    .forEach(parts::add);
        }
        // A few pairs can carry the mean of all. It adds something only if it is stronger than each of them.
        standingOut(result.terms(), kind -> kind == Kind.ALL_TOGETHER || kind.isOfPair())
                .findFirst()
                .filter(term -> term.kind() == Kind.ALL_TOGETHER)
                .map(sentences::of)
                .ifPresent(parts::add);
    }

    /** Tells the first term in full, and names the columns of the next few. */
    private void describe(List<Term> terms, String leadIn, int mostNamed, String separator, String opening) {
        if (terms.isEmpty()) {
            return;
        }
        parts.add(sentences.of(terms.get(0)).after(leadIn));
        int others = terms.size() - 1;
        if (others > 0) {
            String named = terms.stream()
                    .skip(1)
                    .limit(mostNamed)
                    .map(term ->
                            term.columns().stream().map(result.columns()::get).collect(Collectors.joining(" and ")))
                    .collect(Collectors.joining(separator));
            say(opening
                    + named
                    + (others > mostNamed ? separator + "and " + Numbers.count(others - mostNamed) + " more." : "."));
        }
    }

    private static String some(int count, int all, String noun) {
        if (count == all) {
            return all == 1
                    ? "the one " + noun + " that varies"
                    : (all == 2 ? "both " : "all " + Numbers.count(all) + " ") + noun + "s";
        }
        return Numbers.count(count) + " of " + Numbers.count(all) + " " + noun + "s";
    }

    private static Stream<Term> standingOut(List<Term> terms, Predicate<Kind> kinds) {
        return terms.stream().filter(term -> kinds.test(term.kind()) && term.standsOut());
    }

    private void say(String sentence) {
        parts.add(Finding.of(sentence));
    }
}
