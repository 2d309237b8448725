package org.geobeta.site;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.geobeta.internal.Require;

/**
 * The excess pore pressure ratio r_u that an earthquake leaves: eqs 11 to 13 and table 4.
 *
 * @param magnitude the moment magnitude
 */
public record PorePressure(CycleCount count, Region region, double magnitude) {
    /** The standard deviation of ln N_liq. */
    public static final double STRENGTH_DEVIATION = 0.31;

    /** How an earthquake is counted in uniform cycles. */
    public enum CycleCount {
        /** About 14 cycles at magnitude 7.5, as the field curve of Boulanger and Idriss counts. It is a fit for active regions. */
        TWO_COMPONENT,
        /** The region's row of table 4, which gives about half as many. */
        PAPER
    }

    /** One sublayer's N_liq, Polito's α and r_u. */
    public record State(
            double relativeDensity, double cyclesToLiquefy, double alpha, double ratio, boolean extrapolated) {}

    public PorePressure {
        Require.between("magnitude", magnitude, 0, 10);
    }

    /** The median N_eq at a surface PGA in g: eq. 13. */
    public double cycles(double pga) {
        double log = Math.log(Require.positive("PGA", pga));
        if (count == CycleCount.TWO_COMPONENT) {
            return Math.exp(0.4605 - 0.4082 * log + 0.2332 * magnitude);
        }
        return Math.exp(
                region == Region.WEST
                        ? -0.3643 - 0.4105 * log + 0.2553 * magnitude
                        : 0.4654 - 0.5626 * log + 0.1423 * magnitude);
    }

    /** r_u from (N_eq/N_liq)^(1/2α): eq. 11. */
    public static double ratio(double damage) {
        return damage >= 1 ? 1 : 2 / Math.PI * Math.asin(Require.notNegative("damage", damage));
    }

    /** The standard deviation of ln N_eq. */
    public double cycleDeviation() {
        return region == Region.WEST ? 0.64 : 0.66;
    }

    /**
     * The state of each sublayer; empty for one above the water table, or in a layer without {@link Liquefaction}.
     *
     * @param cycleScore the residual of ln N_eq, in standard deviations
     * @param strengthScores that of ln N_liq, for each layer's position
     */
    public List<Optional<State>> in(SiteResponse response, double cycleScore, IntToDoubleFunction strengthScores) {
        double cycles = cycles(Math.max(1e-100, response.pga())) * Math.exp(cycleDeviation() * cycleScore);
        SoilColumn column = response.column();
        return response.states().stream()
                .map(state -> {
                    Sublayer slice = state.sublayer();
                    Layer layer = column.layers().get(slice.layer());
                    return Optional.ofNullable(layer.liquefaction())
                            .filter(soil -> slice.depth() > column.waterTable())
                            .map(soil -> {
                                double density = soil.relativeDensityAt(slice.unitWeight() / layer.unitWeight());
                                double csr = Math.max(1e-6, state.csr());
                                double needed = Math.max(
                                        1e-100,
                                        Math.min(
                                                1e100,
                                                soil.strength()
                                                                .cycles(
                                                                        csr,
                                                                        density,
                                                                        soil.fines(),
                                                                        slice.effectiveStress())
                                                        * Math.exp(STRENGTH_DEVIATION
                                                                * strengthScores.applyAsDouble(slice.layer()))));
                                double alpha = 0.5058
                                        + 1.166 * soil.fines()
                                        + 0.7397 * density
                                        + 0.01034 * csr; // eq. 12, for fractions
                                double ratio = ratio(Math.pow(cycles / needed, 1 / (2 * alpha)));
                                return new State(
                                        density,
                                        needed,
                                        alpha,
                                        ratio,
                                        soil.strength().isExtrapolated(csr, density, soil.fines()));
                            });
                })
                .toList();
    }
}
