package org.geobeta.site;

import java.util.ArrayList;
import java.util.List;
import org.geobeta.internal.Normals;
import org.geobeta.internal.Require;
import org.geobeta.probability.Exponential;

/** Interfaces that arrive at random, at the rate a (depth + b)^c a metre: eq. 7. */
public record Layering(double a, double b, double c) {
    /** Toro's (1995) own coefficients. */
    public static final Layering TORO = new Layering(1.98, 10.86, -0.89);

    /** Those of Esposito, Fenton and Naghibi (2020). */
    public static final Layering PAPER = new Layering(1.53, 11.22, -1.05);

    public Layering {
        Require.positive("a", a);
        Require.positive("b", b);
        Require.between("c", c, -10, 2);
    }

    /** The mean number of interfaces above a depth in m. */
    public double expectedAbove(double depth) {
        double log = Math.log1p(depth / b);
        return c == -1 ? a * log : a * Math.pow(b, c + 1) * Math.expm1((c + 1) * log) / (c + 1);
    }

    /** The interfaces of one realisation above a depth, the shallowest first. */
    List<Double> draw(double depth, Normals normals) {
        List<Double> interfaces = new ArrayList<>();
        double all = expectedAbove(depth);
        for (double count = gap(normals); count < all; count += gap(normals)) {
            interfaces.add(b
                    * Math.expm1(
                            c == -1 ? count / a : Math.log1p((c + 1) * count / (a * Math.pow(b, c + 1))) / (c + 1)));
        }
        return interfaces;
    }

    private static double gap(Normals normals) {
        return new Exponential(1).fromStandardNormal(normals.draw(1)[0]);
    }
}
