package org.geobeta.study.internal.shape;

import java.util.ArrayList;
import java.util.Map;
import java.util.Optional;
import org.geobeta.study.internal.text.Json;
import org.geobeta.study.internal.text.Location;
import org.geobeta.study.internal.text.TreeParser;
import org.jspecify.annotations.Nullable;

/** A named entry of a group, with one line of help. */
public final class Key<T> {
    private final String name;
    private final Shape<T> shape;
    private final String help;
    private final boolean required;
    private final @Nullable String defaultText;
    private final @Nullable Read<T> defaultValue;

    private Key(String name, Shape<T> shape, String help, boolean required, @Nullable String defaultText) {
        this.name = name;
        this.shape = shape;
        this.help = help;
        this.required = required;
        this.defaultText = defaultText;
        Location at = new Location("the default", 0);
        defaultValue = defaultText == null
                ? null
                : shape.read(TreeParser.parseValue(defaultText, at), new Place(name, at, new ArrayList<>()))
                        .orElseThrow();
    }

    public static <T> Key<T> required(String name, Shape<T> shape, String help) {
        return new Key<>(name, shape, help, true, null);
    }

    public static <T> Key<T> optional(String name, Shape<T> shape, String help) {
        return new Key<>(name, shape, help, false, null);
    }

    /** The default is written as in a study file. */
    public static <T> Key<T> withDefault(String name, Shape<T> shape, String defaultText, String help) {
        return new Key<>(name, shape, help, false, defaultText);
    }

    public String name() {
        return name;
    }

    public Shape<T> shape() {
        return shape;
    }

    public String help() {
        return help;
    }

    public boolean isRequired() {
        return required;
    }

    public Optional<String> defaultText() {
        return Optional.ofNullable(defaultText);
    }

    Optional<Read<T>> defaultValue() {
        return Optional.ofNullable(defaultValue);
    }

    Map<String, @Nullable Object> schema() {
        Map<String, @Nullable Object> schema = Json.object("description", help);
        schema.putAll(shape.schema());
        defaultValue().ifPresent(read -> schema.put("default", Measure.bare(read.normalised())));
        return schema;
    }
}
