package org.august.core.storage;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Stores a final class as Gson stores a record: field by field, and rebuilt by its constructor. Gson by itself would
 * bypass the constructor, and with it the null checks.
 */
final class FieldsAdapterFactory implements TypeAdapterFactory {
    private final List<Field> fields = new ArrayList<>();
    private final Constructor<?> constructor;

    FieldsAdapterFactory(Class<?> type, List<String> names) {
        long declared = Stream.of(type.getDeclaredFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .count();
        if (names.size() != declared) {
            throw new IllegalArgumentException("Give one stored key for each field of " + type.getName());
        }
        try {
            for (String name : names) {
                fields.add(type.getDeclaredField(name));
            }
            constructor = type.getDeclaredConstructor(
                    fields.stream().map(Field::getType).toArray(Class<?>[]::new));
        } catch (ReflectiveOperationException cause) {
            throw new IllegalArgumentException(
                    type.getName() + " needs the fields " + names + ", and a constructor that takes them", cause);
        }
        fields.forEach(field -> field.setAccessible(true));
        constructor.setAccessible(true);
    }

    @Override
    public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
        if (type.getRawType() != constructor.getDeclaringClass()) {
            return null;
        }
        return new TypeAdapter<T>() {
            @Override
            public void write(JsonWriter out, T value) throws IOException {
                writeFields(gson, out, value);
            }

            @Override
            @SuppressWarnings("unchecked") // T is the constructor's class.
            public T read(JsonReader in) throws IOException {
                return (T) construct(
                        gson, gson.getAdapter(JsonElement.class).read(in).getAsJsonObject());
            }
        }.nullSafe();
    }

    private void writeFields(Gson gson, JsonWriter out, Object value) throws IOException {
        out.beginObject();
        try {
            for (Field field : fields) {
                gson.toJson(field.get(value), field.getGenericType(), out.name(field.getName()));
            }
        } catch (IllegalAccessException cause) {
            throw new IllegalStateException(cause);
        }
        out.endObject();
    }

    private Object construct(Gson gson, JsonObject stored) {
        Object[] arguments = fields.stream()
                .map(field -> gson.<Object>fromJson(stored.get(field.getName()), field.getGenericType()))
                .toArray();
        try {
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException cause) {
            throw new JsonParseException(cause);
        }
    }
}
