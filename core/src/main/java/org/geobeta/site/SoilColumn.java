package org.geobeta.site;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.geobeta.internal.Require;

/** Layers on a half-space, divided into sublayers. Pore water is hydrostatic below the water table. */
public final class SoilColumn {
    /** kN/m³. */
    public static final double WATER = 9.80665;

    /** The frequency in Hz that sublayers usually carry, each a fifth of a wavelength thick at most. */
    public static final double USUAL_FREQUENCY = 25;

    public static final int MAX_SUBLAYERS = 2000;

    private static final double WAVELENGTH_SHARE = 0.2;

    /** A water table this near a boundary, in m, makes no sublayer of its own. */
    private static final double SLIVER = 0.02;

    private final List<Layer> layers;
    private final HalfSpace halfSpace;
    private final double waterTable;
    private final List<Sublayer> sublayers;

    /** The stresses of the slices are worked out here. */
    private SoilColumn(List<Layer> layers, HalfSpace halfSpace, double waterTable, List<Sublayer> slices) {
        this.layers = layers;
        this.halfSpace = halfSpace;
        this.waterTable = waterTable;
        List<Sublayer> stressed = new ArrayList<>();
        double total = 0;
        for (Sublayer slice : slices) {
            double effective = total
                    + slice.unitWeight() * slice.thickness() / 2
                    - WATER * Math.max(0, slice.depth() - waterTable);
            stressed.add(new Sublayer(
                    slice.layer(),
                    slice.top(),
                    slice.thickness(),
                    slice.velocity(),
                    slice.unitWeight(),
                    slice.dampingFactor(),
                    effective));
            total += slice.unitWeight() * slice.thickness();
        }
        sublayers = List.copyOf(stressed);
    }

    /** The depth of the water table is in m, and infinite for dry ground. */
    public static SoilColumn of(List<Layer> layers, HalfSpace halfSpace, double waterTable) {
        return of(layers, halfSpace, waterTable, USUAL_FREQUENCY);
    }

    /** Layers that do not give their own number of sublayers are divided at the water table, and to carry this frequency in Hz. */
    public static SoilColumn of(List<Layer> layers, HalfSpace halfSpace, double waterTable, double frequency) {
        Require.positive("the number of layers", layers.size());
        Require.that(waterTable >= 0, "the depth of the water table", waterTable, "at least 0");
        List<Sublayer> slices = new ArrayList<>();
        double top = 0;
        for (int i = 0; i < layers.size(); i++) {
            Layer layer = layers.get(i);

            if (top + layer.thickness() > waterTable && layer.unitWeight() <= WATER) {
                throw new IllegalArgumentException(
                        "layer " + (i + 1)
                                + " lies under water and is no heavier than it. Give the total unit weight, not the submerged one");
            }
            double dry = waterTable - top;
            if (layer.sublayers() == 0 && dry > SLIVER && dry < layer.thickness() - SLIVER) {
                divide(layer, i, top, dry, frequency, slices);
                divide(layer, i, waterTable, layer.thickness() - dry, frequency, slices);
            } else {
                divide(layer, i, top, layer.thickness(), frequency, slices);
            }
            top += layer.thickness();
        }
        return new SoilColumn(List.copyOf(layers), halfSpace, waterTable, slices);
    }

    private static void divide(
            Layer layer, int position, double top, double thickness, double frequency, List<Sublayer> slices) {
        double parts = layer.sublayers() > 0
                ? layer.sublayers()
                : Math.max(
                        1,
                        Math.ceil(thickness
                                        * Require.positive("frequency", frequency)
                                        / (WAVELENGTH_SHARE * layer.velocity())
                                - 1e-9));
        if (slices.size() + parts > MAX_SUBLAYERS) {
            throw new IllegalArgumentException(
                    "the layers divide into more than the limit of " + MAX_SUBLAYERS + " sublayers");
        }
        for (int part = 0; part < parts; part++) {
            slices.add(new Sublayer(
                    position,
                    top + thickness * part / parts,
                    thickness / parts,
                    layer.velocity(),
                    layer.unitWeight(),
                    1,
                    0));
        }
    }

    /** The same ground with other slices. */
    SoilColumn with(List<Sublayer> slices) {
        return new SoilColumn(layers, halfSpace, waterTable, slices);
    }

    public List<Layer> layers() {
        return layers;
    }

    public HalfSpace halfSpace() {
        return halfSpace;
    }

    public double waterTable() {
        return waterTable;
    }

    /** From the top down. */
    public List<Sublayer> sublayers() {
        return sublayers;
    }

    /** The position of the sublayer that holds a depth, or of the last one. */
    public int indexAt(double depth) {
        int found = Collections.binarySearch(
                sublayers, new Sublayer(0, depth, 0, 0, 0, 0, 0), Comparator.comparingDouble(Sublayer::top));
        return Math.max(0, found >= 0 ? found : -found - 2);
    }

    /** The average velocity of the top 30 m by travel time, m/s. */
    public double vs30() {
        double time = sublayers.stream()
                .mapToDouble(slice -> Math.max(0, Math.min(slice.thickness(), 30 - slice.top())) / slice.velocity())
                .sum();
        return 30
                / (time
                        + Math.max(
                                        0,
                                        30
                                                - layers.stream()
                                                        .mapToDouble(Layer::thickness)
                                                        .sum())
                                / halfSpace.velocity());
    }

    /** The frequency in Hz up to which every sublayer is at most a fifth of a wavelength thick. */
    public double carriedFrequency() {
        return sublayers.stream()
                .mapToDouble(slice -> WAVELENGTH_SHARE * slice.velocity() / slice.thickness())
                .min()
                .orElseThrow();
    }
}
