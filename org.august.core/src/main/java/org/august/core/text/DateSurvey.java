package org.august.core.text;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a column's first cells show if they are read as dates. */
final class DateSurvey {
    private final List<WrittenDate> dates;
    private final boolean allRead;

    DateSurvey(List<String> cells) {
        dates = cells.stream().map(WrittenDate::of).filter(Objects::nonNull).toList();
        allRead = dates.size() == cells.size();
    }

    /** How many cells are dates. The season 2011-12 is no month if 2012-13 stands beside it. */
    int count() {
        return allRead || !dates.stream().allMatch(WrittenDate::isWholeMonth) ? dates.size() : 0;
    }

    CellKind kind() {
        if (dates.stream().anyMatch(WrittenDate::hasZone)) {
            return CellKind.ZONED_DATE_TIME;
        }
        return dates.stream().anyMatch(WrittenDate::hasTime) ? CellKind.DATE_TIME : CellKind.DATE;
    }

    /** The order that more cells fit than any other; null if day and month can be swapped in all, or it is moot. */
    @Nullable
    DateOrder provenOrder() {
        long dayFirst = fitting(DateOrder.DMY);
        long monthFirst = fitting(DateOrder.MDY);
        long yearFirst = fitting(DateOrder.YMD);
        if (yearFirst > Math.max(dayFirst, monthFirst)) {
            return DateOrder.YMD;
        }
        if (dayFirst == monthFirst) {
            return null;
        }
        DateOrder order = dayFirst > monthFirst ? DateOrder.DMY : DateOrder.MDY;
        // 24/01/31 fits with the day or the year first. The wrong one of the two scatters the dates over decades.
        boolean yearFits = yearFirst == Math.max(dayFirst, monthFirst);
        return yearFits && span(DateOrder.YMD) < span(order) ? DateOrder.YMD : order;
    }

    private long fitting(DateOrder order) {
        return dates.stream()
                .filter(date -> date.hasOpenOrder() && date.fits(order))
                .count();
    }

    private double span(DateOrder order) {
        DoubleSummaryStatistics range = dates.stream()
                .filter(date -> date.fits(order))
                .mapToDouble(date -> date.seconds(order))
                .summaryStatistics();
        return range.getMax() - range.getMin();
    }
}
