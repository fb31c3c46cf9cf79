package org.august.core.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.august.core.AugustResult;
import org.august.core.PValue;
import org.august.core.Symmetry;
import org.august.core.cross.Checkerboard;
import org.august.core.cross.CrossResult;
import org.august.core.cross.Measure;
import org.august.core.cross.Term;
import org.august.core.explanation.Differences;
import org.august.core.explanation.Explanation;
import org.august.core.explanation.Highlight;
import org.august.core.explanation.Histogram;
import org.august.core.explanation.Names;
import org.august.core.explanation.Range;
import org.august.core.explanation.Region;
import org.august.core.multivariate.ColumnContribution;
import org.august.core.multivariate.Density;
import org.august.core.multivariate.MultivariateResult;
import org.august.core.multivariate.Rings;
import org.august.core.outcome.CategoryCounts;
import org.august.core.outcome.Caution;
import org.august.core.outcome.Gap;
import org.august.core.outcome.PairChanges;
import org.august.core.outcome.PearsonResult;
import org.august.core.outcome.Sampling;
import org.august.core.outcome.ValueScale;
import org.august.core.storage.StoredFormat;
import org.august.core.storage.StoredKeys;

/** Saves a report and opens it again, exactly. Every later release opens what this one saves. */
public final class StoredReport {

    private static final StoredFormat<Report> FORMAT =
            new StoredFormat<>("AUGUST", Report.class, keys(), List.of(ReportMigrations::from1To2));

    private StoredReport() {}

    /** Writes the report, and leaves the stream open. */
    public static void write(Report report, OutputStream out) throws IOException {
        FORMAT.write(Objects.requireNonNull(report, "report"), out);
    }

    /**
     * Reads a report from all that is left of the stream, and leaves it open.
     *
     * @throws IOException with a message for the user, if the bytes are damaged or from a newer version of the format
     */
    public static Report read(InputStream in) throws IOException {
        return FORMAT.read(in);
    }

    private static StoredKeys keys() {
        return withAugustResults(reportAndOutcomes());
    }

    private static StoredKeys reportAndOutcomes() {
        return new StoredKeys()
                .record(Report.class, "criterion", "outcomes", "warnings", "untestedColumns")
                .record(Criterion.class, "alpha", "adjustment", "minGap")
                .kinds(
                        Outcome.class,
                        Map.of(
                                "skipped",
                                Outcome.Skipped.class,
                                "oneColumn",
                                Outcome.OneColumn.class,
                                "joint",
                                Outcome.Joint.class,
                                "categories",
                                CategoryOutcome.class,
                                "cross",
                                CrossOutcome.class))
                .fields(CrossOutcome.class, "subject", "result", "design", "verdict", "cautions")
                .fields(
                        CrossResult.class,
                        "columns",
                        "missingX",
                        "missingY",
                        "statistic",
                        "significance",
                        "smallestPValue",
                        "terms",
                        "shiftsGivenOthers",
                        "explanations",
                        "checkerboards",
                        "warnings")
                .fields(Term.class, "kind", "columns", "score", "log10PValue", "log10AdjustedPValue", "measure")
                .fields(Measure.class, "description", "shareX", "shareY")
                .fields(Checkerboard.class, "columns", "countsX", "countsY", "lowestOfX", "lowestOfY")
                .fields(
                        CategoryOutcome.class,
                        "column",
                        "ofMissingShare",
                        "counts",
                        "sizes",
                        "result",
                        "verdict",
                        "cautions",
                        "sampling")
                .fields(CategoryCounts.class, "labels", "x", "y")
                .fields(PearsonResult.class, "statistic", "significance", "gap", "warnings")
                .fields(ValueScale.class, "type", "levels", "belowLimit", "aboveLimit")
                .record(Outcome.Skipped.class, "subject", "sizes", "reason", "cautions")
                .record(Outcome.OneColumn.class, "subject", "explanation", "verdict", "cautions")
                .record(Outcome.Joint.class, "subject", "joint", "verdict", "cautions")
                .fields(Caution.class, "kind", "sentence")
                .fields(Gap.class, "value", "lower", "upper")
                .record(Subject.class, "column", "x", "y", "names", "segmentColumn", "segment")
                .fields(Sampling.class, "description", "weighted", "effectiveX", "effectiveY", "pairChanges")
                .record(PairChanges.class, "pairs", "rose", "fell")
                .record(Names.class, "column", "x", "y")
                .record(Sizes.class, "nX", "nY", "missingX", "missingY")
                .record(Verdict.class, "adjustedPValue", "log10AdjustedPValue", "significant", "minGap");
    }

    /** Adds the keys of the AUGUST statistic's results and their explanations, for one column and for the rings. */
    private static StoredKeys withAugustResults(StoredKeys keys) {
        return keys.record(
                        AugustResult.class,
                        "nX",
                        "nY",
                        "missingX",
                        "missingY",
                        "depth",
                        "depthsTried",
                        "statistic",
                        "cellsX",
                        "cellsY",
                        "symmetries",
                        "significance",
                        "warnings",
                        "decidedBy")
                .record(Symmetry.class, "index", "x", "y", "score", "adjustedPValue")
                .record(PValue.class, "value", "log10", "method", "draws", "seed", "monteCarloError")
                .record(
                        Explanation.class,
                        "result",
                        "rangeOfX",
                        "rangeOfY",
                        "regionsOfX",
                        "regionsOfY",
                        "histogram",
                        "differences",
                        "scale",
                        "sampling")
                .fields(Differences.class, "gap", "againstX", "againstY", "extremes", "endsDiffer", "extremesStandOut")
                .fields(Highlight.class, "kind", "range", "outside", "countX", "countY", "countBelowRange")
                .record(Range.class, "lower", "upper")
                .record(Region.class, "lower", "upper", "countX", "countY", "firstCell", "cells")
                .record(Histogram.class, "scale", "bins", "grid")
                .record(Histogram.Bin.class, "lower", "upper", "countX", "countY")
                .record(MultivariateResult.class, "columns", "decidedByX", "aroundX", "aroundY", "densities")
                .record(Rings.class, "distances", "contributions", "chanceExcess")
                .record(ColumnContribution.class, "column", "own", "other")
                .record(Density.class, "horizontal", "vertical", "counts", "unitRing")
                .record(Density.Axis.class, "start", "binWidth", "bins")
                .record(Density.Ellipse.class, "centreH", "centreV", "width", "shear", "height");
    }
}
