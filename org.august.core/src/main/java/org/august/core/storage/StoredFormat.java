package org.august.core.storage;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * Saves a tree of immutable values and opens it again, exactly. The bytes are a signature, the format's version as a big-endian
 * 16-bit number, and gzipped JSON to the end of the stream; gzip's checksum finds damage. Thread-safe.
 *
 * @param <T> the record at the root
 */
public final class StoredFormat<T> {

    private static final String DAMAGED = "The saved AUGUST result is damaged and cannot be opened. Compute it again.";

    private final byte[] signature;
    private final List<Migration> migrations;
    private final int version;
    private final TypeAdapter<T> adapter;

    /**
     * Defines a format. Its version is 1 more than the number of migrations, so it cannot rise without one.
     *
     * @param keys the keys of every type that the root can reach
     * @param migrations from version 1 to 2, from 2 to 3, and so on
     */
    public StoredFormat(String signature, Class<T> root, StoredKeys keys, List<Migration> migrations) {
        this.signature = signature.getBytes(US_ASCII);
        this.migrations = List.copyOf(migrations);
        this.version = migrations.size() + 1;
        this.adapter = keys.gson().getAdapter(root);
    }

    /** Writes the value, and leaves the stream open. */
    public void write(T value, OutputStream out) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (Writer json = new BufferedWriter(new OutputStreamWriter(new GZIPOutputStream(packed), UTF_8))) {
            adapter.toJson(json, value);
        }
        DataOutputStream data = new DataOutputStream(out);
        data.write(signature);
        data.writeShort(version);
        packed.writeTo(data);
        data.flush();
    }

    /**
     * Reads a value from all that is left of the stream, and leaves it open.
     *
     * @throws IOException with a message for the user, if the bytes are damaged or from a newer version of the format
     */
    public T read(InputStream in) throws IOException {
        int found = readVersion(new DataInputStream(in));
        if (found > version) {
            throw new IOException("This result was saved by a newer release of AUGUST (format " + found
                    + "; this release reads up to " + version + "). Update AUGUST, or compute the result again.");
        }
        InputStream packed = new ByteArrayInputStream(in.readAllBytes());
        try (JsonReader json = new JsonReader(new InputStreamReader(new GZIPInputStream(packed), UTF_8))) {
            T value = found == version ? adapter.read(json) : adapter.fromJsonTree(migrated(json, found));
            // Only reading to the end makes gzip check its sum.
            if (json.peek() != JsonToken.END_DOCUMENT || value == null) {
                throw new JsonParseException("Expected exactly one result");
            }
            return value;
        } catch (IOException | RuntimeException cause) {
            throw new IOException(DAMAGED, cause);
        }
    }

    private JsonObject migrated(JsonReader json, int from) {
        JsonObject root = JsonParser.parseReader(json).getAsJsonObject();
        migrations.subList(from - 1, migrations.size()).forEach(migration -> migration.apply(root));
        return root;
    }

    private int readVersion(DataInputStream in) throws IOException {
        try {
            boolean signed = Arrays.equals(in.readNBytes(signature.length), signature);
            int found = in.readUnsignedShort();
            if (!signed || found == 0) {
                throw new IOException(DAMAGED);
            }
            return found;
        } catch (EOFException cause) {
            throw new IOException(DAMAGED, cause);
        }
    }
}
