package org.geobeta.kinds.internal.targets;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.geobeta.study.internal.text.Digits;

/** How finely a catalogue gives its magnitudes. Bins that do not fit that bias b by many times its error. */
final class MagnitudeRounding {
    private static final double FINE = 0.01;
    private static final double TENTH = 0.1;

    /** Fewer magnitudes could all lie on a coarse grid by chance. */
    private static final int FEWEST_FOR_COARSE = 12;

    private final List<Double> magnitudes;
    private final double smallest;
    private final double step;

    /** From the magnitudes that are to be fitted, and the smallest in the whole file. */
    MagnitudeRounding(List<Double> magnitudes, double smallest) {
        this.magnitudes = magnitudes;
        this.smallest = smallest;
        step = DoubleStream.of(1, 0.5, 0.25, 0.2)
                .filter(coarse -> magnitudes.size() >= FEWEST_FOR_COARSE && shareOn(coarse) > 0.95)
                .findFirst()
                .orElse(shareOn(TENTH) >= 0.5 ? TENTH : FINE);
    }

    double step() {
        return step;
    }

    private double shareOn(double grid) {
        return magnitudes.stream()
                .mapToDouble(magnitude -> isMultiple(magnitude, grid) ? 1 : 0)
                .average()
                .orElse(1);
    }

    private static boolean isMultiple(double value, double grid) {
        return Math.abs(value / grid - Math.rint(value / grid)) < 1e-4;
    }

    /** Why bins of this width, the lowest with this centre, cannot be used. */
    Optional<String> misfit(double width, double lowest) {
        // Each bin must hold the same number of rounded values, evenly about its centre.
        if (step > FINE && shareOn(step) > 0.95 && !(isMultiple(lowest, step) && isMultiple(width + step, 2 * step))) {
            return Optional.of("the magnitudes are rounded to " + Digits.exact(step) + ", which bins of "
                    + Digits.exact(width) + " from magnitude " + Digits.exact(lowest)
                    + " do not fit. Take magnitude_step away, and start completeness at a multiple of "
                    + Digits.exact(step) + ".");
        }
        if (width > Math.max(step, TENTH) && smallest - step / 2 > lowest - width / 2 + FINE) {
            return Optional.of("the lowest bin starts at " + Digits.brief(lowest - width / 2) + " and the catalogue at "
                    + Digits.exact(smallest)
                    + ", so that bin is partly empty. Take magnitude_step away, or start completeness higher.");
        }
        return Optional.empty();
    }

    /** Whether some magnitudes are rounded more coarsely than the bins, or more finely where the file is cut off. */
    boolean isMixed(double width, double lowest) {
        // A tenth of finely given magnitudes lie on the grid by chance.
        double rounded = (shareOn(TENTH) - 0.1) / 0.9;
        return width < TENTH / 2 ? rounded > 0.2 : width <= TENTH && rounded < 0.8 && smallest > lowest - 0.4 * width;
    }
}
