package org.august.core.storage;

import com.google.gson.JsonObject;

/** Turns what one version of a {@link StoredFormat} saved into what the next version would have saved. */
@FunctionalInterface
public interface Migration {
    /** Changes the JSON in place. */
    void apply(JsonObject root);
}
