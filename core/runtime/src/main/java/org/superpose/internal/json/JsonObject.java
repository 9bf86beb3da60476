package org.superpose.internal.json;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.superpose.api.InputException;

/** A JSON object's fields, in order. A getter throws an {@link InputException} for a field of another type. */
public final class JsonObject {
    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    JsonObject() {}

    /** Sets a field, and returns this object. */
    public JsonObject with(String name, @Nullable Object value) {
        fields.put(name, value);
        return this;
    }

    public Map<String, @Nullable Object> asMap() {
        return Collections.unmodifiableMap(fields);
    }

    public boolean has(String name) {
        return fields.containsKey(name);
    }

    public @Nullable Object get(String name) {
        return fields.get(name);
    }

    public String text(String name) {
        return as(String.class, get(name), name, "text");
    }

    public boolean flag(String name) {
        return as(Boolean.class, get(name), name, "true or false");
    }

    public long whole(String name) {
        return as(Long.class, get(name), name, "a whole number");
    }

    /** Returns a number, or NaN for null or a missing field. */
    public double number(String name) {
        return numberOf(get(name), name);
    }

    /** Returns numbers, with NaN for null. */
    public double[] numbers(String name) {
        return list(name).stream().mapToDouble(item -> numberOf(item, name)).toArray();
    }

    public List<?> list(String name) {
        return as(List.class, get(name), name, "a list");
    }

    public JsonObject object(String name) {
        return as(JsonObject.class, get(name), name, "an object");
    }

    public List<JsonObject> objects(String name) {
        return list(name).stream()
                .map(item -> as(JsonObject.class, item, name, "a list of objects"))
                .toList();
    }

    /** Refuses what a later version wrote. */
    public void requireFormat(int newestKnown) {
        long format = whole("format");
        if (format > newestKnown) {
            throw new InputException("it is of format " + format + ", and this version reads up to format "
                    + newestKnown + ". Use a newer Superpose.");
        }
    }

    private static double numberOf(@Nullable Object value, String name) {
        return value == null
                ? Double.NaN
                : as(Number.class, value, name, "a number").doubleValue();
    }

    private static <T> T as(Class<T> type, @Nullable Object value, String name, String expected) {
        if (value == null || !type.isInstance(value)) {
            throw new InputException(
                    "the field '" + name + "' " + (value == null ? "is missing." : "must be " + expected + "."));
        }
        return type.cast(value);
    }

    @Override
    public String toString() {
        return Json.write(this);
    }
}
