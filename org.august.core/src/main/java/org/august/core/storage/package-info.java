/** Saves results as versioned, compressed JSON, and migrates older versions when they are opened. Internal. */
@NullMarked
package org.august.core.storage;

import org.jspecify.annotations.NullMarked;
