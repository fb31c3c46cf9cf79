package org.august.core.comparison;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.regex.Pattern;
import org.august.core.multivariate.MultivariateTest;
import org.august.core.report.Report;
import org.august.core.report.Sizes;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Runs the SQL of docs/big-data.md in H2 and expects the report of the rows. releng/sql-engines/check.py does so in
 * PostgreSQL and Spark.
 */
class BigDataPageTest {

    private static final int ROWS = 20_000;
    private static final Layout PLAIN = Layout.grouped("period", Grouping.allPairs());
    private static final Layout COUNTED = PLAIN.withCount("n");

    private static Connection database;
    private static List<String> queries;

    @BeforeAll
    static void readThePageAndFillTheTable() throws IOException, SQLException {
        queries = Pattern.compile("```sql\\R(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("../docs/big-data.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
        assertEquals(3, queries.size(), "Each query of the page needs a test here.");
        database = DriverManager.getConnection("jdbc:h2:mem:");
        try (Statement sql = database.createStatement()) {
            // The hash shuffles the rows, which would otherwise get the caution for rows that follow one another.
            sql.execute("""
                    CREATE TABLE orders AS SELECT
                      CASE WHEN MOD(x, 501) = 0 THEN NULL WHEN MOD(x, 2) = 0 THEN 'May' ELSE 'June' END AS period,
                      CAST(CASE MOD(x, 97) WHEN 0 THEN NULL WHEN 1 THEN 'NaN' WHEN 2 THEN 'Infinity'
                        ELSE CAST(MOD(x * x, 211) * 0.02 + MOD(x, 2) AS VARCHAR) END AS DOUBLE PRECISION) AS amount,
                      ORA_HASH(x, 6) AS items,
                      CASE MOD(x, 5) WHEN 0 THEN 'web' WHEN 1 THEN 'Web' WHEN 2 THEN ' web' WHEN 3 THEN '' END AS channel
                    FROM SYSTEM_RANGE(1, %d) ORDER BY HASH('SHA-256', CAST(x AS VARCHAR))""".formatted(ROWS));
        }
    }

    @AfterAll
    static void closeTheDatabase() throws SQLException {
        database.close();
    }

    @Test
    void countedNumbers() throws SQLException {
        Report counts = fetch(queries.get(0), "period$", "amount", "n").run(COUNTED);
        assertEquals(rows("amount").run(PLAIN), counts);
        Sizes sizes = counts.tested().get(0).sizes();
        assertEquals(ROWS - ROWS / 501, sizes.nX() + sizes.nY() + sizes.missingX() + sizes.missingY());
        // The rows with a period hold 206 NULLs and 207 NaNs.
        assertEquals(206 + 207, sizes.missingX() + sizes.missingY());
    }

    @Test
    void countedCategories() throws SQLException {
        Report counts = fetch(queries.get(0).replace("amount", "channel"), "period$", "channel$", "n")
                .run(COUNTED.withEveryKind(true));
        assertEquals(rows("channel$").run(PLAIN.withEveryKind(true)), counts);
        Sizes sizes = counts.outcomes().get(0).sizes();
        assertEquals(ROWS - ROWS / 501, sizes.nX() + sizes.nY() + sizes.missingX() + sizes.missingY());
    }

    @Test
    void roundedNumbers() throws SQLException {
        // H2 cannot round NaN or infinity, both of which it sorts above every number.
        String finite = "FROM orders WHERE amount IS NULL OR amount < 1000";
        TestTable rows = fetch("SELECT period, ROUND(amount, 1) " + finite, "period$", "rounded");
        TestTable counts = fetch(queries.get(1).replace("FROM orders", finite), "period$", "rounded", "n");
        assertEquals(rows.run(PLAIN), counts.run(COUNTED));
    }

    @Test
    void combinations() throws SQLException {
        TestTable rows = fetch("SELECT period, amount, items FROM orders", "period$", "amount", "items");
        TestTable counts = fetch(queries.get(2), "period$", "amount", "items", "n");
        MultivariateTest joint = MultivariateTest.withDefaults().withDraws(99);
        assertEquals(rows.runJointly(PLAIN, joint), counts.runJointly(COUNTED, joint));
    }

    private static TestTable rows(String column) throws SQLException {
        return fetch("SELECT period, " + column.replace("$", "") + " FROM orders", "period$", column);
    }

    private static TestTable fetch(String query, String... columns) throws SQLException {
        TestTable table = new TestTable("orders", columns);
        try (Statement sql = database.createStatement();
                ResultSet rows = sql.executeQuery(query)) {
            while (rows.next()) {
                Object[] cells = new Object[columns.length];
                for (int column = 0; column < cells.length; column++) {
                    cells[column] = rows.getObject(column + 1);
                }
                table.row(cells);
            }
        }
        return table;
    }
}
