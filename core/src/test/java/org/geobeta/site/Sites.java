package org.geobeta.site;

import java.util.List;

/** The ground and the motion that the tests share. */
final class Sites {
    static final HalfSpace ROCK = new HalfSpace(450, 21, 0.01);

    /** Vancouver, 10% in 50 years, from the Geological Survey of Canada's 2015 model. */
    static final List<Double> PERIODS = List.of(0.0, 0.2, 0.3, 0.5, 1.0, 2.0, 5.0);

    static final List<Double> SPECTRUM = List.of(0.1879, 0.4349, 0.4405, 0.3809, 0.2036, 0.1165, 0.0283);
    static final Motion MODERATE = scaled(1);

    private Sites() {}

    static Motion scaled(double factor) {
        return SpectrumMatch.of(
                        PERIODS, SPECTRUM.stream().map(sa -> factor * sa).toList(), 10, PeakFactor.VANMARCKE)
                .motion();
    }

    static SoilColumn sand(int sublayers) {
        return SoilColumn.of(
                List.of(new Layer(
                        30,
                        250,
                        19,
                        Darendeli.of(0, 1),
                        sublayers,
                        new Liquefaction(0.6, 0.15, CyclicStrength.boulangerIdriss(), null))),
                ROCK,
                0);
    }
}
