package org.geobeta.kinds.internal.calibration;

import java.lang.ref.WeakReference;
import java.util.function.LongFunction;
import org.geobeta.footing.RiskEstimator;

/**
 * Lets the sites of one case share an estimator, with its tables and random numbers. That changes no answer. It is held
 * weakly, so a case that is not running takes no memory for it.
 */
final class SharedEstimator {
    private WeakReference<RiskEstimator> last = new WeakReference<>(null);
    private long lastSeed;

    synchronized RiskEstimator get(long seed, LongFunction<RiskEstimator> maker) {
        RiskEstimator estimator = last.get();
        if (estimator == null || seed != lastSeed) {
            estimator = maker.apply(seed);
            last = new WeakReference<>(estimator);
            lastSeed = seed;
        }
        return estimator;
    }
}
