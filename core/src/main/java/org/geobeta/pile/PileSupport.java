package org.geobeta.pile;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.geobeta.internal.Require;
import org.geobeta.site.SoilColumn;

/**
 * How the ground carries a pile of one length: eqs 14 to 17, and the load-settlement curve. Both transfer curves are
 * entered with the toe's settlement, and the head's adds the pile's elastic shortening.
 */
public final class PileSupport {
    /** A load on the head in kN, and the head's settlement in m. */
    public record Point(double load, double settlement) {}

    private final Embedment embedment;
    private final PileSection section;
    private final double shaft;
    private final double moment;
    private final double toe;

    private PileSupport(PileSection section, Embedment embedment, double shaft, double moment, double toe) {
        this.section = section;
        this.embedment = embedment;
        this.shaft = shaft;
        this.moment = moment;
        this.toe = toe;
    }

    /** Without excess pore pressure. */
    public static PileSupport atRest(Pile pile, double length, SoilColumn column) {
        return of(pile, length, column, sublayer -> 0);
    }

    /**
     * With a pore pressure ratio for each sublayer's position. The half-space has none.
     *
     * @throws IllegalArgumentException if the pile reaches ground without coefficients
     */
    public static PileSupport of(Pile pile, double length, SoilColumn column, IntToDoubleFunction porePressureRatios) {
        Embedment embedment = new Embedment(pile, length, column);
        double shaft = 0;
        double moment = 0;
        double left = 1;
        for (int m = 0; m < embedment.shaft.length; m++) {
            left = m < column.sublayers().size()
                    ? 1 - Require.between("pore pressure ratio", porePressureRatios.applyAsDouble(m), 0, 1)
                    : 1;
            shaft += left * embedment.shaft[m];
            moment += left * embedment.moment[m];
        }
        return new PileSupport(pile.section(), embedment, shaft, moment, left * embedment.toe);
    }

    public double shaft() {
        return shaft;
    }

    public double toe() {
        return toe;
    }

    /** Buoyant below the water table. */
    public double weight() {
        return embedment.weight;
    }

    /** Shaft and toe less the weight: eq. 14. */
    public double capacity() {
        return shaft + toe - weight();
    }

    /**
     * The corners of the curve, which is straight between them. It starts at minus the weight, where the ground carries
     * nothing, and is level after the last.
     */
    public List<Point> curve() {
        TransferCurves curves = new TransferCurves(section);
        return IntStream.range(0, curves.settlements.length)
                .mapToObj(k -> new Point(
                        curves.shaft[k] * shaft + curves.toe[k] * toe - weight(),
                        curves.settlements[k]
                                + embedment.flexibility
                                        * (curves.shaft[k] * moment
                                                + (curves.toe[k] * toe - weight() / 2) * embedment.length)))
                .toList();
    }

    /** That of the head in m. Empty where the load finds no equilibrium. */
    public OptionalDouble settlement(double load) {
        Require.notNegative("load", load);
        List<Point> curve = curve();
        for (int k = 1; k < curve.size(); k++) {
            Point before = curve.get(k - 1);
            Point after = curve.get(k);
            if (after.load() >= load && after.load() > before.load()) {
                return OptionalDouble.of(before.settlement()
                        + (after.settlement() - before.settlement())
                                * (load - before.load())
                                / (after.load() - before.load()));
            }
        }
        return OptionalDouble.empty();
    }
}
