package org.geobeta.study.internal.text;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.io.NumberOutput;
import tools.jackson.core.json.JsonFactory;

/** Writes maps, iterables, text, numbers and booleans as strict JSON. */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .build();

    private final JsonGenerator out;

    private Json(JsonGenerator out) {
        this.out = out;
    }

    /** A map that keeps its order, from keys and values in turn. */
    public static Map<String, @Nullable Object> object(@Nullable Object... keysAndValues) {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put(String.valueOf(keysAndValues[i]), keysAndValues[i + 1]);
        }
        return map;
    }

    /** Puts each member of the outer {@code brokenLevels} levels on a line of its own. */
    public static void write(@Nullable Object value, int brokenLevels, Writer writer) {
        try (JsonGenerator generator = FACTORY.createGenerator(new JsonLayout(brokenLevels), writer)) {
            new Json(generator).value(value);
        } catch (JacksonException e) {
            throw e.getCause() instanceof IOException cause ? new UncheckedIOException(cause) : e;
        }
    }

    public static String compact(@Nullable Object value) {
        StringWriter text = new StringWriter();
        write(value, 0, text);
        return text.toString();
    }

    /** The text of a number. Whole numbers have no decimal point. */
    public static String number(Number number) {
        double value = number.doubleValue();
        if (!Double.isFinite(value)) {
            throw new IllegalStateException("A result holds " + value);
        }
        return !(number instanceof Double) || (value == Math.rint(value) && Math.abs(value) < 1e15)
                ? Long.toString(number.longValue())
                : NumberOutput.toString(value, true);
    }

    private void value(@Nullable Object value) {
        if (value == null) {
            out.writeNull();
        } else if (value instanceof String text) {
            out.writeString(text);
        } else if (value instanceof Number number) {
            out.writeNumber(number(number));
        } else if (value instanceof Boolean flag) {
            out.writeBoolean(flag);
        } else if (value instanceof Map<?, ?> map) {
            out.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                out.writeName(String.valueOf(entry.getKey()));
                value(entry.getValue());
            }
            out.writeEndObject();
        } else {
            out.writeStartArray();
            for (Object item : (Iterable<?>) value) {
                value(item);
            }
            out.writeEndArray();
        }
    }
}
