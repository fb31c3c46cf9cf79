package org.august.sql;

import java.lang.reflect.Method;

/**
 * Prints Spark's version, then runs each argument as a statement in one session, which the {@code spark.*} system
 * properties configure. It calls Spark by reflection, so that the build can compile and lint it without fetching Spark.
 */
public final class SparkSql {

    private SparkSql() {}

    public static void main(String[] statements) throws Exception {
        Class<?> sessions = Class.forName("org.apache.spark.sql.SparkSession");
        Object builder = sessions.getMethod("builder").invoke(null);
        Method sql = sessions.getMethod("sql", String.class);
        try (AutoCloseable session =
                (AutoCloseable) builder.getClass().getMethod("getOrCreate").invoke(builder)) {
            System.out.println(sessions.getMethod("version").invoke(session));
            for (String statement : statements) {
                sql.invoke(session, statement);
            }
        }
    }
}
