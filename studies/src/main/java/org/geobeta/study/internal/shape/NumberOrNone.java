package org.geobeta.study.internal.shape;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.geobeta.study.internal.text.Json;
import org.geobeta.study.internal.text.Node;
import org.jspecify.annotations.Nullable;

/** A number, or the word none. */
public record NumberOrNone(Quantity quantity) implements Shape<OptionalDouble> {
    private static final String NONE = "none";

    @Override
    public Optional<Read<OptionalDouble>> read(Node node, Place place) {
        if (node instanceof Node.Scalar scalar) {
            String text = scalar.text().strip();
            if (scalar.isNull() || text.equalsIgnoreCase(NONE)) {
                return Optional.of(new Read<>(OptionalDouble.empty(), NONE));
            }
            if (text.chars().noneMatch(Character::isDigit)) {
                return place.refuse(node, "is not known here", this, "");
            }
        }
        return quantity.map(OptionalDouble::of).read(node, place);
    }

    @Override
    public String allowed() {
        return NONE + ", or " + quantity.allowed();
    }

    @Override
    public Map<String, @Nullable Object> schema() {
        return Json.object("anyOf", List.of(Json.object("enum", Arrays.asList(NONE, null)), quantity.schema()));
    }

    @Override
    public Optional<Quantity> number() {
        return Optional.of(quantity);
    }
}
