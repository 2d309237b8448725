package org.geobeta.footing;

import java.util.List;
import java.util.Map;
import org.geobeta.field.MarkovCorrelation;
import org.geobeta.hazard.LogPolynomialHazard;
import org.geobeta.hazard.ReturnPeriodRange;
import org.geobeta.probability.BoundedTanh;
import org.geobeta.probability.Estimate;
import org.geobeta.probability.Lognormal;

/** The case of Naghibi and Fenton (2019), table 1 and eq. 14, and variations on it. */
final class PaperCase {
    static final Lognormal COHESION = Lognormal.of(70, 0.3);
    static final BoundedTanh FRICTION = new BoundedTanh(10, 30, 3);
    static final MarkovCorrelation CORRELATION = MarkovCorrelation.isotropic(5);
    static final Soil SOIL = new Soil(COHESION, FRICTION, 15, CORRELATION);
    static final Boring BORING = new Boring(5, 5);
    static final FootingModel MODEL = model(SOIL, BORING, 1);
    static final List<Integration> BOTH = List.of(Integration.PUBLISHED, Integration.COMPLETE);

    static final Map<String, SeismicExposure> SITES = Map.of(
            "Halifax", site(0.0952190, -0.0398830, 0.0045917),
            "Ottawa", site(0.4184263, -0.1783138, 0.0205590),
            "Vancouver", site(0.1161445, -0.0642386, 0.0122857));
    static final SeismicExposure VANCOUVER = SITES.get("Vancouver");
    static final SeismicExposure NO_EARTHQUAKES = site(0.0);

    private PaperCase() {}

    private static SeismicExposure site(Double... coefficients) {
        return SeismicExposure.of(LogPolynomialHazard.of(List.of(coefficients), new ReturnPeriodRange(100, 2475)), 75);
    }

    /** The paper's loads, with their coefficients of variation multiplied by {@code loadScatter}. */
    static FootingModel model(Soil soil, Boring boring, double loadScatter) {
        return new FootingModel(
                soil,
                boring,
                0.15,
                new Load(Lognormal.of(200, 0.3 * loadScatter), 200 / 0.9, 1),
                new Load(Lognormal.of(600, 0.15 * loadScatter), 600 / 1.05, 1.25),
                Footing.SURFACE_STRIP);
    }

    static Estimate complete(RiskEstimator estimator, SeismicExposure site, double factor) {
        return estimator
                .estimate(RiskQuery.of(site, new Design(Shaking.NONE, factor), Integration.COMPLETE))
                .lifetime(Integration.COMPLETE)
                .probability();
    }
}
