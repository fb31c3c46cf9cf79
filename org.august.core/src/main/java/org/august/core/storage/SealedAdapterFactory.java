package org.august.core.storage;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Wraps a value of a sealed type in an object whose one key names its kind. */
record SealedAdapterFactory<S>(Class<S> sealed, Map<String, Class<? extends S>> kinds) implements TypeAdapterFactory {

    @Override
    @SuppressWarnings("unchecked") // T is S or one of its kinds.
    public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
        // Gson asks for the adapter of a list element's own class, so the kinds need the wrapping adapter too.
        return sealed.isAssignableFrom(type.getRawType()) ? (TypeAdapter<T>) adapter(gson) : null;
    }

    private TypeAdapter<S> adapter(Gson gson) {
        return new TypeAdapter<>() {
            @Override
            public void write(JsonWriter out, S value) throws IOException {
                Map.Entry<String, Class<? extends S>> kind = kinds.entrySet().stream()
                        .filter(entry -> entry.getValue().isInstance(value))
                        .findFirst()
                        .orElseThrow();
                out.beginObject().name(kind.getKey());
                writeAs(kind.getValue(), value, out);
                out.endObject();
            }

            @Override
            public S read(JsonReader in) throws IOException {
                in.beginObject();
                String key = in.nextName();
                Class<? extends S> kind = kinds.get(key);
                if (kind == null) {
                    throw new JsonParseException("Unknown kind " + key);
                }
                S value = unwrapped(kind).read(in);
                in.endObject();
                return value;
            }

            private <K> void writeAs(Class<K> kind, S value, JsonWriter out) throws IOException {
                unwrapped(kind).write(out, kind.cast(value));
            }

            private <K> TypeAdapter<K> unwrapped(Class<K> kind) {
                return gson.getDelegateAdapter(SealedAdapterFactory.this, TypeToken.get(kind));
            }
        };
    }
}
