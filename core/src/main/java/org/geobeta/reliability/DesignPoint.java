package org.geobeta.reliability;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * A most likely way to reach the limit state.
 *
 * @param beta its distance in the standard normal space, negative if the medians fail
 * @param values each variable's value there, in the problem's order
 * @param sensitivities a unit vector, positive for variables whose growth leads toward failure. With correlation it is
 *     taken along the correlated normals, and so does not depend on the variables' order
 * @param corner whether several surfaces meet there, so that no tangent plane stands for the limit state
 */
public record DesignPoint(double beta, Map<String, Double> values, Map<String, Double> sensitivities, boolean corner) {
    public DesignPoint {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        sensitivities = Collections.unmodifiableMap(new LinkedHashMap<>(sensitivities));
    }

    /**
     * The factor that leads from a characteristic value to this point: it multiplies a load and divides a resistance.
     * Empty unless both values are above 0.
     */
    public OptionalDouble partialFactor(String variable, double characteristic) {
        Double value = values.get(variable);
        if (value == null) {
            throw new IllegalArgumentException("there is no variable " + variable + ", only " + values.keySet());
        }
        if (!(value > 0 && characteristic > 0)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                sensitivities.getOrDefault(variable, 0.0) < 0 ? characteristic / value : value / characteristic);
    }
}
