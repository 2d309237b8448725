package org.geobeta.kinds.internal.common;

import java.util.List;
import org.geobeta.footing.Load;
import org.geobeta.probability.BoundedTanh;
import org.geobeta.probability.Lognormal;
import org.geobeta.probability.Normal;
import org.geobeta.study.internal.shape.Dimension;
import org.geobeta.study.internal.shape.Group;
import org.geobeta.study.internal.shape.Key;
import org.geobeta.study.internal.shape.Quantity;
import org.geobeta.study.internal.shape.Shape;
import org.geobeta.study.internal.shape.ShortOrFull;
import org.geobeta.study.internal.shape.Values;
import org.geobeta.study.internal.shape.Word;
import org.geobeta.study.internal.text.Digits;

/** How random quantities are written: by their own mean and spread, or as a plain number for a fixed value. */
public final class Distributions {
    /** No soil property or load varies more, and a larger value is nearly always a percentage without its sign. */
    private static final double MAX_COV = 2;

    private Distributions() {}

    /** The keys {@code cov} and {@code sd}, of which one is given. */
    private record Spread(Key<Double> cov, Key<Double> sd) {
        static Spread of(Quantity quantity) {
            return new Spread(
                    Key.optional(
                            "cov",
                            Quantity.fraction(0, MAX_COV),
                            "Coefficient of variation: sd over the mean. Give this or sd."),
                    Key.optional(
                            "sd", Quantity.between(quantity.dimension(), 0, quantity.max()), "Standard deviation."));
        }

        double covOf(Values values, double mean) {
            values.require(1, cov, sd);
            double deviation = values.find(sd).orElse(0.0);
            if (deviation > MAX_COV * mean) {
                throw values.refusal(
                        sd,
                        Digits.exact(deviation) + " is more than twice the mean of " + Digits.exact(mean)
                                + ". Allowed: up to twice the mean.");
            }
            return values.find(cov).orElse(deviation == 0 ? 0 : deviation / mean);
        }
    }

    private static Key<String> distribution(String... names) {
        return Key.required("distribution", Word.of(names), "The type of distribution.");
    }

    public static Shape<Lognormal> lognormal(Quantity quantity) {
        Key<Double> mean = Key.required("mean", quantity, "The mean.");
        Spread spread = Spread.of(quantity);
        return new ShortOrFull<>(
                quantity.map(value -> Lognormal.of(value, 0)),
                Group.tagged(
                        List.of(distribution("lognormal"), mean, spread.cov(), spread.sd()),
                        values -> Lognormal.of(values.get(mean), spread.covOf(values, values.get(mean)))));
    }

    public static Shape<BoundedTanh> tanh(Quantity quantity) {
        Key<Double> min = Key.required("min", quantity, "The lower bound.");
        Key<Double> max = Key.required("max", quantity, "The upper bound.");
        Key<Double> scale = Key.required(
                "scale",
                Quantity.between(Dimension.NUMBER, 0, BoundedTanh.MAX_SCALE),
                "The spread between the bounds: 1 is narrow, 3 moderate and 5 nearly uniform.");
        return new ShortOrFull<>(
                quantity.map(BoundedTanh::fixed),
                Group.tagged(List.of(distribution("tanh"), min, max, scale), values -> {
                    if (values.get(min) > values.get(max)) {
                        throw values.refusal(
                                min,
                                "min (" + Digits.exact(values.get(min)) + ") is above max ("
                                        + Digits.exact(values.get(max)) + "). Allowed: up to max.");
                    }
                    return new BoundedTanh(values.get(min), values.get(max), values.get(scale));
                }));
    }

    /** A load with its factor. A plain number is a fixed load whose bias and factor are 1. */
    public static Shape<Load> load(Quantity quantity) {
        Key<String> type = distribution("lognormal", "normal");
        Key<Double> mean = Key.optional(
                "mean", quantity, "The mean of the lifetime maximum. Give two of mean, characteristic and bias.");
        Key<Double> characteristic = Key.optional("characteristic", quantity, "The value that the design factors.");
        Key<Double> bias = Key.optional("bias", Quantity.fraction(0.01, 10), "The mean over the characteristic value.");
        Key<Double> factor = Key.required("factor", Quantity.fraction(0, 10), "The load factor.");
        Spread spread = Spread.of(quantity);
        return new ShortOrFull<>(
                quantity.map(value -> new Load(Lognormal.of(value, 0), value, 1)),
                Group.tagged(List.of(type, mean, characteristic, bias, spread.cov(), spread.sd(), factor), values -> {
                    values.require(2, mean, characteristic, bias);
                    double average = values.find(mean).orElseGet(() -> values.get(characteristic) * values.get(bias));
                    double cov = spread.covOf(values, average);
                    return new Load(
                            values.get(type).equals("normal")
                                    ? new Normal(average, cov * average)
                                    : Lognormal.of(average, cov),
                            values.find(characteristic).orElseGet(() -> average / values.get(bias)),
                            values.get(factor));
                }));
    }
}
