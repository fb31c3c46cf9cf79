package org.august.core.report;

/** The tables of a report. One-column and joint tests fill the same columns. */
public final class OutputTables {

    /** A row for each test, skipped ones included. */
    public static final OutputTable<Report> RESULTS =
            OutputTable.ofTests("Results", ResultRow::of, ResultRow::subject, ResultRow.FIELDS);

    /** A row for each symmetry of each test that ran, by rank within the test. */
    public static final OutputTable<Report> SYMMETRIES = OutputTable.ofTests(
            "Symmetry Statistics",
            report -> report.tested().stream().flatMap(SymmetryRow::of),
            SymmetryRow::subject,
            SymmetryRow.FIELDS);

    /** A row for each region of one test, from low to high. */
    public static final OutputTable<RegionChoice> REGIONS =
            OutputTable.ofTests("Regions", RegionRow::of, RegionRow::subject, RegionRow.FIELDS);

    /**
     * A row for each category of each test of categories or of missing values.
     *
     * @since 1.1
     */
    public static final OutputTable<Report> CATEGORIES = OutputTable.ofTests(
            "Categories",
            report -> report.only(CategoryOutcome.class).flatMap(CategoryRow::of),
            CategoryRow::subject,
            CategoryRow.FIELDS);

    /**
     * A row for each term of each cross test, by rank within the test.
     *
     * @since 1.1
     */
    public static final OutputTable<Report> TERMS = OutputTable.ofTests(
            "Terms", report -> report.only(CrossOutcome.class).flatMap(TermRow::of), TermRow::subject, TermRow.FIELDS);

    private OutputTables() {}
}
