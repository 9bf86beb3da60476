package org.superpose.internal.json;

import java.io.StringWriter;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.superpose.api.InputException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.io.NumberOutput;
import tools.jackson.core.json.JsonFactory;

/** Reads and writes JSON by Jackson's streaming parts alone, which start ten times as fast as its mapper. */
public final class Json {
    private static final JsonFactory FACTORY = new JsonFactory();

    private Json() {}

    /** Returns an empty object to be filled. */
    public static JsonObject object() {
        return new JsonObject();
    }

    /**
     * Writes objects, maps, lists, arrays, numbers, booleans and null on one line, and anything else as its text. Numbers
     * keep full precision and read the same on every JDK; one that is not finite is null.
     */
    public static String write(@Nullable Object value) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(ObjectWriteContext.empty(), text)) {
            write(value, out);
        }
        return text.toString();
    }

    private static void write(@Nullable Object value, JsonGenerator out) {
        if (value instanceof JsonObject object) {
            write(object.asMap(), out);
        } else if (value instanceof Map<?, ?> map) {
            out.writeStartObject();
            map.forEach((name, field) -> write(field, out.writeName(String.valueOf(name))));
            out.writeEndObject();
        } else if (value instanceof Iterable<?> items && !(value instanceof Path)) {
            out.writeStartArray();
            items.forEach(item -> write(item, out));
            out.writeEndArray();
        } else if (value != null && value.getClass().isArray()) {
            write(
                    IntStream.range(0, Array.getLength(value))
                            .mapToObj(i -> Array.get(value, i))
                            .toList(),
                    out);
        } else {
            writeScalar(value, out);
        }
    }

    private static void writeScalar(@Nullable Object value, JsonGenerator out) {
        if (value instanceof Long || value instanceof Integer) {
            out.writeNumber(((Number) value).longValue());
        } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            out.writeNumber(digitsOf(number.doubleValue()));
        } else if (value == null || value instanceof Number) {
            out.writeNull();
        } else if (value instanceof Boolean flag) {
            out.writeBoolean(flag);
        } else {
            out.writeString(value.toString());
        }
    }

    /** A makespan is 1278, not 1278.0. Jackson's own digits, unlike the JDK's, are the same on every JDK. */
    private static String digitsOf(double value) {
        boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
        return whole ? Long.toString((long) value) : NumberOutput.toString(value, /* useFastWriter= */ true);
    }

    /**
     * Reads one value: a {@link JsonObject}, list, string, {@code Long}, {@code Double}, boolean or null.
     *
     * @throws InputException if the text is anything else
     */
    public static @Nullable Object parse(String text) {
        try (JsonParser in = FACTORY.createParser(ObjectReadContext.empty(), text)) {
            if (in.nextToken() == null) {
                throw new InputException("it is empty, where JSON is expected.");
            }
            Object value = read(in);
            if (in.nextToken() != null) {
                throw new InputException("more text follows the JSON, on line "
                        + in.currentLocation().getLineNr() + ".");
            }
            return value;
        } catch (JacksonException e) {
            String place =
                    e.getLocation() == null ? "" : " on line " + e.getLocation().getLineNr();
            throw new InputException("it is not valid JSON" + place + ": " + e.getOriginalMessage(), e);
        }
    }

    /** Reads one object. */
    public static JsonObject parseObject(String text) {
        if (parse(text) instanceof JsonObject object) {
            return object;
        }
        throw new InputException("it is no JSON object.");
    }

    private static @Nullable Object read(JsonParser in) {
        return switch (in.currentToken()) {
            case START_OBJECT -> readObject(in);
            case START_ARRAY -> readList(in);
            case VALUE_STRING -> in.getString();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> readNumber(in);
            case VALUE_TRUE, VALUE_FALSE -> in.getBooleanValue();
            default -> null;
        };
    }

    private static Number readNumber(JsonParser in) {
        if (in.currentToken() == JsonToken.VALUE_NUMBER_INT
                && in.getNumberType() != JsonParser.NumberType.BIG_INTEGER) {
            return in.getLongValue();
        }
        return in.getDoubleValue();
    }

    private static JsonObject readObject(JsonParser in) {
        JsonObject object = new JsonObject();
        for (String name = in.nextName(); name != null; name = in.nextName()) {
            in.nextToken();
            object.with(name, read(in));
        }
        return object;
    }

    private static List<@Nullable Object> readList(JsonParser in) {
        List<@Nullable Object> items = new ArrayList<>();
        while (in.nextToken() != JsonToken.END_ARRAY) {
            items.add(read(in));
        }
        return items;
    }
}
