package org.august.cli.input;

import java.io.Reader;
import org.jspecify.annotations.Nullable;

/**
 * The text of a table.
 *
 * @param sheet the name of the worksheet that it was made from; null for a text file
 */
record Source(Reader text, @Nullable String sheet) {}
