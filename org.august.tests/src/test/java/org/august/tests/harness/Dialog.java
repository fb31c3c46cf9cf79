package org.august.tests.harness;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.webui.node.DataServiceManager;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;

/**
 * An open dialog, which speaks the JSON that KNIME's front end does. It allows only what a user can do there: a field
 * must be visible, a choice must be on offer, and a change brings the updates that it would bring in the front end.
 */
public final class Dialog {
    private static final Gson GSON = new Gson();
    private static final String SCOPE = "#/properties/model/properties/";

    private static final String ITEMS = "/items/properties/";
    private static final Pattern IN_ELEMENT = Pattern.compile("\\.\\d+\\.");

    private final NodeWrapper node;
    private final JsonObject json;
    private final Map<String, List<String>> choices = new HashMap<>();
    private final Map<String, String> messages = new HashMap<>();

    Dialog(NativeNodeContainer container) {
        node = NodeWrapper.of(container);
        JsonObject answer = parse(services().callInitialDataService(node));
        assertTrue(answer.has("result"), answer::toString);
        json = answer.getAsJsonObject("result");
        take(array("initialUpdates"), "");
        take(updates(trigger -> trigger.has("id"), ""), "");
    }

    private static DataServiceManager<NodeWrapper> services() {
        return NodeDialogManager.getInstance().getDataServiceManager();
    }

    private static JsonObject parse(String text) {
        return JsonParser.parseString(text).getAsJsonObject();
    }

    public JsonObject json() {
        return json;
    }

    /** The field at a path such as {@code distributions.1.family}. */
    public JsonElement get(String path) {
        JsonElement element = json.getAsJsonObject("data").get("model");
        for (String key : path.isEmpty() ? List.<String>of() : List.of(path.split("\\."))) {
            element = element.isJsonArray()
                    ? element.getAsJsonArray().get(Integer.parseInt(key))
                    : element.getAsJsonObject().get(key);
        }
        return element;
    }

    public String text(String path) {
        return get(path).getAsString();
    }

    /** Sets a field. A list of names moves just those into a column filter, and leaves "Any unknown column" as it is. */
    public Dialog set(String path, Object value) {
        String field = path.split("\\.")[0];
        assertTrue(visibleFields().contains(field), () -> field + " is hidden");
        if (value instanceof List<?> names) {
            assertTrue(choices(field).containsAll(names), () -> names + " are not all among " + choices(field));
            put(path + ".manualFilter.manuallySelected", names);
            put(
                    path + ".manualFilter.manuallyDeselected",
                    choices(field).stream()
                            .filter(name -> !names.contains(name))
                            .toList());
        } else {
            assertTrue(
                    value == null || !choices.containsKey(path) || choices(path).contains(value),
                    () -> value + " is not among " + choices(path));
            put(path, value);
        }
        announceChange(path);
        return this;
    }

    /** Presses the button that adds an element to a list, whose fields start at their defaults. */
    public Dialog addElement(String key) {
        JsonObject element = new JsonObject();
        JsonObject schema = json.getAsJsonObject("schema");
        for (String step : List.of("properties", "model", "properties", key, "items", "properties")) {
            schema = schema.getAsJsonObject(step);
        }
        schema.asMap()
                .forEach((name, field) ->
                        element.add(name, field.getAsJsonObject().get("default")));
        get(key).getAsJsonArray().add(element);
        return this;
    }

    private void put(String path, Object value) {
        int dot = path.lastIndexOf('.');
        get(path.substring(0, Math.max(dot, 0))).getAsJsonObject().add(path.substring(dot + 1), GSON.toJsonTree(value));
    }

    public Dialog control(String key, String flowVariable) {
        json.getAsJsonObject("flowVariableSettings")
                .add(
                        "model." + key,
                        GSON.toJsonTree(Map.of(
                                "controllingFlowVariableName", flowVariable, "controllingFlowVariableFlawed", false)));
        return this;
    }

    public void apply() {
        JsonObject answer = parse(services().callApplyDataService(node, json.toString()));
        assertTrue(answer.get("isApplied").getAsBoolean(), answer::toString);
    }

    /** The keys of the fields that the dialog shows for its current values, from top to bottom. */
    public List<String> visibleFields() {
        return new Visibility(scope -> get(scope.substring(SCOPE.length())))
                .visibleScopes(json.getAsJsonObject("ui_schema"))
                .map(scope -> scope.substring(SCOPE.length()))
                .toList();
    }

    /** The values that a drop-down or a column filter offers. */
    public List<String> choices(String key) {
        return Objects.requireNonNull(choices.get(key), key);
    }

    /** The text of the notices that the dialog has been given. */
    public String notices() {
        return String.join(" ", messages.values());
    }

    private JsonArray array(String key) {
        return json.has(key) ? json.getAsJsonArray(key) : new JsonArray();
    }

    /** A field within a list's element has a scope without the index, which then stands for that element. */
    private void announceChange(String path) {
        Matcher element = IN_ELEMENT.matcher(path);
        String index = element.find() ? element.group() : "";
        String scope = SCOPE + (index.isEmpty() ? path.split("\\.")[0] : path.replace(index, ITEMS));
        take(
                updates(
                        trigger -> trigger.has("scope")
                                && trigger.get("scope").getAsString().equals(scope),
                        index),
                index);
    }

    /** As in KNIME's front end, all values are filled in first, and each then counts as changed even if it is the same. */
    private void take(JsonArray updates, String index) {
        List<String> filled = new ArrayList<>();
        for (JsonElement element : updates) {
            JsonObject update = element.getAsJsonObject();
            String key = update.get(update.has("scope") ? "scope" : "id")
                    .getAsString()
                    .replace(SCOPE, "")
                    .replace(ITEMS, index);
            if (update.getAsJsonArray("values").isEmpty()) {
                continue;
            }
            JsonElement value =
                    update.getAsJsonArray("values").get(0).getAsJsonObject().get("value");
            String option = update.has("providedOptionName")
                    ? update.get("providedOptionName").getAsString()
                    : "";
            if (option.isEmpty()) {
                put(key, value);
                filled.add(key);
            } else if (option.equals("possibleValues")) {
                choices.put(
                        key,
                        value.getAsJsonArray().asList().stream()
                                .map(choice ->
                                        choice.getAsJsonObject().get("id").getAsString())
                                .toList());
            } else if (option.equals("message")) {
                messages.put(key, value == null || value.isJsonNull() ? "" : value.toString());
            }
        }
        filled.forEach(this::announceChange);
    }

    private JsonArray updates(Predicate<JsonObject> isTriggered, String index) {
        JsonArray results = new JsonArray();
        for (JsonElement element : array("globalUpdates")) {
            JsonObject update = element.getAsJsonObject();
            if (isTriggered.test(update.getAsJsonObject("trigger"))) {
                Map<String, Object> dependencies = new HashMap<>();
                for (JsonElement scope : update.getAsJsonArray("dependencies")) {
                    JsonElement value =
                            get(scope.getAsString().substring(SCOPE.length()).replace(ITEMS, index));
                    dependencies.put(scope.getAsString(), List.of(Map.of("indices", List.of(), "value", value)));
                }
                List<Object> parameters = Arrays.asList(null, update.get("trigger"), dependencies);
                String request = GSON.toJson(
                        Map.of("jsonrpc", "2.0", "id", 1, "method", "settings.update2", "params", parameters));
                JsonObject answer = parse(services().callRpcDataService(node, request));
                assertTrue(answer.has("result"), answer::toString);
                results.addAll(answer.getAsJsonObject("result").getAsJsonArray("result"));
            }
        }
        return results;
    }
}
