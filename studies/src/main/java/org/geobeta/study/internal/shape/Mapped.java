package org.geobeta.study.internal.shape;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.geobeta.study.internal.text.Node;
import org.jspecify.annotations.Nullable;

/** A shape whose value is converted after reading. */
record Mapped<T, R>(Shape<T> shape, Function<T, R> conversion) implements Shape<R> {
    @Override
    public Optional<Read<R>> read(Node node, Place place) {
        try {
            return shape.read(node, place).map(read -> new Read<>(conversion.apply(read.value()), read.normalised()));
        } catch (IllegalArgumentException e) {
            return place.refuse(e.getMessage() + ".");
        }
    }

    @Override
    public String allowed() {
        return shape.allowed();
    }

    @Override
    public Map<String, @Nullable Object> schema() {
        return shape.schema();
    }

    @Override
    public List<Key<?>> keys() {
        return shape.keys();
    }

    @Override
    public Optional<Shape<?>> item() {
        return shape.item();
    }

    @Override
    public Optional<Quantity> number() {
        return shape.number();
    }
}
