package org.geobeta.sounding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The likeliest vertical model of some readings, and the others that they allow. */
final class VerticalFit {
    /** A length this many times the depth range cannot be told from a longer one. */
    private static final double LONGEST = 10;

    private static final double LEAST_NOISE = 1e-7;
    private static final double MOST_NOISE = 3;

    private final MarkovLikelihood likelihood;
    private final OptionalDouble noiseRatio;
    private final Map<Double, MarkovModel> byLength = new HashMap<>();
    private final LengthProfile profile;

    /** The noise is estimated unless its ratio is given. */
    VerticalFit(MarkovLikelihood likelihood, double range, OptionalDouble noiseRatio) {
        this.likelihood = likelihood;
        this.noiseRatio = noiseRatio;
        profile = new LengthProfile(
                length -> at(length).deviance(), Math.min(range, likelihood.spacing()) / 5, LONGEST * range, 8, 0.002);
    }

    MarkovLikelihood likelihood() {
        return likelihood;
    }

    LengthProfile profile() {
        return profile;
    }

    boolean estimatesNoise() {
        return noiseRatio.isEmpty();
    }

    MarkovModel best() {
        return at(profile.best());
    }

    /** With the likeliest noise for this length. */
    MarkovModel at(double length) {
        return byLength.computeIfAbsent(
                length,
                unused -> likelihood.at(
                        length, noiseRatio.orElseGet(() -> noise(length).best())));
    }

    private LengthProfile noise(double length) {
        return new LengthProfile(
                ratio -> likelihood.at(length, ratio).deviance(),
                LEAST_NOISE,
                MOST_NOISE,
                4,
                Math.min(0.05, 0.5 / Math.sqrt(likelihood.size())));
    }

    /** Models spread over the region in which the deviance has risen by at most this. */
    List<MarkovModel> within(double rise) {
        List<MarkovModel> models = new ArrayList<>(List.of(best()));
        for (int side = -1; side <= 1; side += 2) {
            double end = profile.reach(side, rise);
            DoubleStream.of(0.25, 0.5, 0.7, 0.85, 1)
                    .forEach(share ->
                            models.add(at(share == 1 ? end : profile.best() * Math.pow(end / profile.best(), share))));
        }
        for (MarkovModel model :
                estimatesNoise() ? List.of(models.get(0), models.get(2), models.get(7)) : List.<MarkovModel>of()) {
            LengthProfile noise = noise(model.length());
            double left = rise - (model.deviance() - best().deviance());
            IntStream.of(-1, 1)
                    .filter(side -> left > 0)
                    .forEach(side -> models.add(likelihood.at(model.length(), noise.reach(side, 0.8 * left))));
        }
        return models;
    }
}
