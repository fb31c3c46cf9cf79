package org.august.tests.harness;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Works out which controls of a JSON Forms layout are shown, given the value at each scope. */
record Visibility(Function<String, JsonElement> values) {
    Stream<String> visibleScopes(JsonObject element) {
        if (element.has("rule")) {
            JsonObject rule = element.getAsJsonObject("rule");
            if (holds(rule.getAsJsonObject("condition"))
                    != rule.get("effect").getAsString().equals("SHOW")) {
                return Stream.empty();
            }
        }
        if (element.has("id")) {
            return Stream.empty();
        }
        return element.has("scope")
                ? Stream.of(element.get("scope").getAsString())
                : objects(element, "elements").flatMap(this::visibleScopes);
    }

    private boolean holds(JsonObject condition) {
        if (condition.has("conditions")) {
            Stream<JsonObject> parts = objects(condition, "conditions");
            return condition.get("type").getAsString().equals("AND")
                    ? parts.allMatch(this::holds)
                    : parts.anyMatch(this::holds);
        }
        return matches(
                condition.getAsJsonObject("schema"),
                () -> values.apply(condition.get("scope").getAsString()));
    }

    private static boolean matches(JsonObject schema, Supplier<JsonElement> value) {
        if (schema.has("not")) {
            return !matches(schema.getAsJsonObject("not"), value);
        }
        if (schema.has("oneOf")) {
            return objects(schema, "oneOf").anyMatch(option -> matches(option, value));
        }
        return schema.isEmpty() || schema.get("const").equals(value.get());
    }

    private static Stream<JsonObject> objects(JsonObject parent, String key) {
        return parent.getAsJsonArray(key).asList().stream().map(JsonElement::getAsJsonObject);
    }
}
