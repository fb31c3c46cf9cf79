package org.august.core.analysis;

/** What will become one row of a report: a test that is ready to run, or one that is already known to be skipped. */
sealed interface Step permits PendingTest, Attempt.Skipped {}
