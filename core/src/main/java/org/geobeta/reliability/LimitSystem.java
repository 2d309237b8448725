package org.geobeta.reliability;

import java.util.List;
import org.geobeta.internal.Require;

/** The least margin of its parts if they are in series, and the greatest if they are in parallel. */
record LimitSystem(List<LimitState> parts, boolean series) implements LimitState {
    LimitSystem {
        parts = List.copyOf(parts);
        Require.positive("the number of parts", parts.size());
    }

    @Override
    public double at(double[] values) {
        double margin = parts.get(0).at(values);
        for (LimitState part : parts.subList(1, parts.size())) {
            margin = join(margin, part.at(values));
        }
        return margin;
    }

    @Override
    public void atEach(double[][] columns, int count, double[] margins) {
        parts.get(0).atEach(columns, count, margins);
        double[] other = new double[count];
        for (LimitState part : parts.subList(1, parts.size())) {
            part.atEach(columns, count, other);
            for (int i = 0; i < count; i++) {
                margins[i] = join(margins[i], other[i]);
            }
        }
    }

    private double join(double a, double b) {
        return series ? Math.min(a, b) : Math.max(a, b);
    }

    @Override
    public List<LimitState> modes() {
        return series ? parts.stream().flatMap(part -> part.modes().stream()).toList() : List.of(this);
    }
}
