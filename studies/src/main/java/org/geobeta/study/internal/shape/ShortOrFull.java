package org.geobeta.study.internal.shape;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geobeta.study.internal.text.Json;
import org.geobeta.study.internal.text.Node;
import org.jspecify.annotations.Nullable;

/** A value that is written either as one number or as a group of keys. */
public record ShortOrFull<T>(Shape<T> shortForm, Shape<T> fullForm) implements Shape<T> {
    @Override
    public Optional<Read<T>> read(Node node, Place place) {
        if (node instanceof Node.Sequence) {
            return place.refuse(node, "cannot stand here", this, " To try several values, use sweep.");
        }
        return (node instanceof Node.Mapping ? fullForm : shortForm).read(node, place);
    }

    @Override
    public String allowed() {
        return shortForm.allowed() + ", or " + fullForm.allowed();
    }

    @Override
    public Map<String, @Nullable Object> schema() {
        return Json.object("anyOf", List.of(shortForm.schema(), fullForm.schema()));
    }

    @Override
    public List<Key<?>> keys() {
        return fullForm.keys();
    }

    @Override
    public Optional<Quantity> number() {
        return shortForm.number();
    }
}
