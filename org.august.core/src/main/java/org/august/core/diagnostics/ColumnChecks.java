package org.august.core.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.august.core.Sample;
import org.august.core.data.Design;
import org.august.core.data.Pairing;
import org.august.core.data.ReadPlan;
import org.august.core.data.Scale;
import org.august.core.data.SortedColumn;
import org.august.core.outcome.Caution;

/** The checks that can be made of a column before it is tested. What all its tests share is computed once. */
public final class ColumnChecks {

    private final SortedColumn asRead;
    private final Design design;
    private final Scale scale;
    private final boolean tiesRoundOff;
    private final boolean sameRows;
    private final RoundOff roundOff;
    private final SortedColumn toTest;
    /** Empty if the rows are counted, since the order of counted rows says nothing of the observations. */
    private final List<RankSeries> series = new ArrayList<>();

    private final SerialDependence serial;
    private final Optional<Caution> weights;

    /** Checks a column, and makes values that differ only by round-off equal if asked to. */
    public ColumnChecks(SortedColumn column, ReadPlan plan, boolean tiesRoundOff) {
        this.asRead = column;
        this.tiesRoundOff = tiesRoundOff;
        this.sameRows = plan.comparesColumnsOfOneTable();
        this.design = plan.design();
        this.scale = plan.scale(column.index());
        this.roundOff = scale == Scale.NUMBER ? RoundOff.in(column.samples()) : RoundOff.NONE;
        SortedColumn tied = roundOff.isEmpty() ? column : column.map(roundOff::tie, roundOff::tie);
        this.toTest = tiesRoundOff ? tied : column;
        if (!column.isCounted()) {
            for (int group = 0; group < column.samples().size(); group++) {
                double[] values = column.leadingValues(group);
                if (!roundOff.isEmpty()) {
                    Arrays.setAll(values, row -> roundOff.tie(values[row]));
                }
                series.add(new RankSeries(values, tied.samples().get(group)));
            }
        }
        this.serial = new SerialDependence(series);
        this.weights = plan.countColumn().flatMap(name -> SurveyWeights.caution(column, name));
    }

    /** Returns the column as it should be tested. */
    public SortedColumn column() {
        return toTest;
    }

    /** Returns why the column seems to be an identifier, if it does. */
    public Optional<IdentifierSign> identifier() {
        return Identifiers.in(asRead, scale, series);
    }

    /** Returns the cautions for one of the column's tests, apart from that for an identifier. */
    public List<Caution> cautions(Pairing pairing) {
        List<Caution> cautions = new ArrayList<>();
        List<Sample> samples = asRead.samples();
        roundOff.caution(
                        pairing.isAgainstAllOthers()
                                ? samples
                                : List.of(samples.get(pairing.groupX()), samples.get(pairing.groupY())),
                        tiesRoundOff)
                .ifPresent(cautions::add);
        // Rows of one unit are expected to resemble each other, and the test allows for that.
        if (!series.isEmpty() && design.unitColumn() == null) {
            serial.caution(pairing).ifPresent(cautions::add);
        }
        if (!series.isEmpty() && !design.hasUnits()) {
            paired(pairing).ifPresent(cautions::add);
        }
        weights.ifPresent(cautions::add);
        return List.copyOf(cautions);
    }

    private Optional<Caution> paired(Pairing pairing) {
        if (scale == Scale.CATEGORY
                || pairing.isAgainstAllOthers()
                || totalRows(pairing.groupX()) != totalRows(pairing.groupY())) {
            return Optional.empty();
        }
        return PairedRows.caution(
                series.get(pairing.groupX()), series.get(pairing.groupY()), sameRows, pairing.inSentences());
    }

    private long totalRows(int group) {
        return asRead.rows().get(group).totalRows();
    }
}
