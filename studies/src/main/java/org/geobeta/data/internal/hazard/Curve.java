package org.geobeta.data.internal.hazard;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.geobeta.hazard.ReturnPeriodRange;
import org.geobeta.hazard.TabulatedHazard;

/** The usable points of one place and measure: return periods that rise, with accelerations in g that never fall. */
public final class Curve {
    private final double[] periods;
    private final double[] values;
    private final boolean zero;
    private final String fault;

    Curve(double[] periods, double[] values, boolean zero, String fault) {
        this.periods = periods;
        this.values = values;
        this.zero = zero;
        this.fault = fault;
    }

    public List<Double> periods() {
        return Arrays.stream(periods).boxed().toList();
    }

    public List<Double> values() {
        return Arrays.stream(values).boxed().toList();
    }

    public int size() {
        return periods.length;
    }

    /** Whether the file gives no shaking here at all. */
    public boolean isZero() {
        return zero;
    }

    /** Why the file's numbers are no hazard curve, if they are none. It then has no points. */
    public Optional<String> fault() {
        return fault.isEmpty() ? Optional.empty() : Optional.of(fault);
    }

    /** The acceleration at a return period, or nothing where the points do not reach. */
    public OptionalDouble at(double period) {
        if (periods.length == 0
                || !new ReturnPeriodRange(periods[0], Math.nextUp(periods[periods.length - 1])).reaches(period)) {
            return OptionalDouble.empty();
        }
        // Just past an end, the period is only that end's rounded name.
        double within = Math.max(periods[0], Math.min(periods[periods.length - 1], period));
        int found = Arrays.binarySearch(periods, within);
        if (found >= 0) {
            return OptionalDouble.of(values[found]);
        }
        int right = -found - 1;
        return OptionalDouble.of(TabulatedHazard.of(
                        List.of(periods[right - 1], periods[right]), List.of(values[right - 1], values[right]))
                .pga(within));
    }
}
