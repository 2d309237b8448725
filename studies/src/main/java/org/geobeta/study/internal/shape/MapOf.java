package org.geobeta.study.internal.shape;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.geobeta.study.internal.text.Json;
import org.geobeta.study.internal.text.Node;
import org.jspecify.annotations.Nullable;

/** Values under names that the user chooses, in the order in which they are written. */
public record MapOf<T>(Shape<T> each, int most) implements Shape<Map<String, T>> {
    /** What a formula can refer to. */
    public static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]{0,59}");

    @Override
    public Optional<Read<Map<String, T>>> read(Node node, Place place) {
        if (!(node instanceof Node.Mapping mapping)) {
            return place.refuse(node, "cannot stand here", this, " Write each as \"name: value\".");
        }
        if (mapping.entries().size() > most) {
            return place.refuse("there are " + mapping.entries().size() + " names. Allowed: up to " + most + ".");
        }
        Map<String, T> values = new LinkedHashMap<>();
        Map<String, Object> normalised = new LinkedHashMap<>();
        Map<String, Integer> lines = new HashMap<>();
        boolean sound = true;
        for (Node.Entry entry : mapping.entries()) {
            Place here = place.child(entry.key(), entry.at());
            Integer first = lines.putIfAbsent(entry.key(), entry.at().line());
            if (first != null || !NAME.matcher(entry.key()).matches()) {
                here.refuse(
                        first != null
                                ? "this name is repeated; it is already given on line " + first + ". Keep one."
                                : "this is not a name. Allowed: a letter, then letters, digits and underscores.");
                sound = false;
            } else if (!entry.value().isNull()) {
                Optional<Read<T>> read = each.read(entry.value(), here);
                read.ifPresent(found -> {
                    values.put(entry.key(), found.value());
                    normalised.put(entry.key(), found.normalised());
                });
                sound &= read.isPresent();
            }
        }
        return sound ? Optional.of(new Read<>(Collections.unmodifiableMap(values), normalised)) : Optional.empty();
    }

    @Override
    public String allowed() {
        return "names of your own, each with " + each.allowed();
    }

    @Override
    public Map<String, @Nullable Object> schema() {
        return Json.object("type", "object", "additionalProperties", each.schema(), "maxProperties", most);
    }

    @Override
    public List<Key<?>> keys() {
        return each.keys();
    }

    @Override
    public Optional<Shape<?>> item() {
        return Optional.of(each);
    }
}
