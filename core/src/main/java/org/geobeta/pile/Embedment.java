package org.geobeta.pile;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.geobeta.internal.Require;
import org.geobeta.site.SoilColumn;
import org.geobeta.site.Sublayer;

/** What each sublayer gives a pile of one length, before any pore pressure. The half-space counts as one more sublayer. */
final class Embedment {
    final double length;

    /** Each sublayer's shaft resistance in kN, down to that of the toe, and its moment about the head. */
    final double[] shaft;

    final double[] moment;
    final double toe;

    /** Buoyant below the water table. */
    final double weight;

    /** 1/EA. */
    final double flexibility;

    Embedment(Pile pile, double length, SoilColumn column) {
        Require.that(
                Require.positive("length", length) + Pile.TOUCHING < pile.reach(column),
                "the length",
                length,
                "less than " + pile.reach(column) + " m, where the ground without pile coefficients starts");
        this.length = length;
        PileSection section = pile.section();
        List<Sublayer> slices = column.sublayers();
        Sublayer last = slices.get(slices.size() - 1);
        double base = last.top() + last.thickness();
        shaft = new double
                [1 + (length + Pile.TOUCHING >= base ? slices.size() : column.indexAt(length + Pile.TOUCHING))];
        moment = new double[shaft.length];
        double total = 0;
        double bearing = 0;
        for (int m = 0; m < shaft.length; m++) {
            boolean soil = m < slices.size();
            double top = soil ? slices.get(m).top() : base;
            double bottom = m == shaft.length - 1
                    ? Math.max(top, length)
                    : top + slices.get(m).thickness();
            double unitWeight =
                    soil ? slices.get(m).unitWeight() : column.halfSpace().unitWeight();
            Pile.Coefficients ground = pile.coefficients()
                    .get(soil ? slices.get(m).layer() : column.layers().size());
            double above = total;
            DoubleUnaryOperator stress = depth -> Math.max(
                    0,
                    above + unitWeight * (depth - top) - SoilColumn.WATER * Math.max(0, depth - column.waterTable()));
            double water = Math.max(top, Math.min(bottom, column.waterTable()));
            add(m, top, water, stress, Math.PI * section.diameter() * ground.shaft());
            add(m, water, bottom, stress, Math.PI * section.diameter() * ground.shaft());
            bearing = section.toeArea() * ground.toe() * stress.applyAsDouble(bottom);
            total += unitWeight * (bottom - top);
        }
        toe = bearing;
        weight = section.area()
                * (section.unitWeight() * length - SoilColumn.WATER * Math.max(0, length - column.waterTable()));
        flexibility = 1 / (section.modulus() * section.area());
    }

    /** The stress is a straight line between these depths. */
    private void add(int m, double from, double to, DoubleUnaryOperator stress, double factor) {
        double upper = factor * stress.applyAsDouble(from);
        double lower = factor * stress.applyAsDouble(to);
        shaft[m] += (to - from) * (upper + lower) / 2;
        moment[m] += (to - from) * (upper * (2 * from + to) + lower * (from + 2 * to)) / 6;
    }
}
