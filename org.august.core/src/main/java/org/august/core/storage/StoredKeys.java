package org.august.core.storage;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The JSON keys of a {@link StoredFormat}. A record's keys go by position, so that renaming a component changes nothing
 * that was saved. Enum constants are stored under their names.
 */
public final class StoredKeys {

    private final Map<Class<?>, List<String>> keys = new HashMap<>();
    private final List<SealedAdapterFactory<?>> sealedTypes = new ArrayList<>();
    private final GsonBuilder builder = new GsonBuilder()
            .registerTypeAdapter(double.class, new AnyDouble())
            .registerTypeAdapter(Double.class, new AnyDouble())
            .setFieldNamingStrategy(this::keyOf);

    /** Gives the keys of a record's components, in their order. */
    public StoredKeys record(Class<? extends Record> type, String... componentKeys) {
        if (componentKeys.length != type.getRecordComponents().length) {
            throw new IllegalArgumentException("Give one stored key for each component of " + type.getName());
        }
        keys.put(type, List.of(componentKeys));
        return this;
    }

    /**
     * Stores a final class by its fields, whose names are the keys. It is rebuilt by its constructor, which may be
     * private and must take the fields in this order.
     */
    public StoredKeys fields(Class<?> type, String... names) {
        builder.registerTypeAdapterFactory(new FieldsAdapterFactory(type, List.of(names)));
        return this;
    }

    /** Stores a value of a sealed type in an object whose one key names its kind. */
    public <T> StoredKeys kinds(Class<T> type, Map<String, Class<? extends T>> kinds) {
        sealedTypes.add(new SealedAdapterFactory<>(type, kinds));
        return this;
    }

    Gson gson() {
        // The last factory to be registered is the first to be asked, and these wrap what the others write.
        sealedTypes.forEach(builder::registerTypeAdapterFactory);
        return builder.create();
    }

    private String keyOf(Field field) {
        Class<?> type = field.getDeclaringClass();
        List<String> known = keys.get(type);
        if (known == null) {
            throw new IllegalStateException("Give the stored keys of " + type.getName());
        }
        List<String> components = Stream.of(type.getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
        return known.get(components.indexOf(field.getName()));
    }

    /** Writes infinities and NaN as strings, since JSON has no numbers for them. */
    private static final class AnyDouble extends TypeAdapter<Double> {

        @Override
        public void write(JsonWriter out, Double value) throws IOException {
            if (Double.isFinite(value)) {
                out.value(value.doubleValue());
            } else {
                out.value(value.toString());
            }
        }

        @Override
        public Double read(JsonReader in) throws IOException {
            return in.peek() == JsonToken.STRING ? Double.parseDouble(in.nextString()) : in.nextDouble();
        }
    }
}
