package org.geobeta.study.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geobeta.study.Warning;
import org.geobeta.study.internal.result.Column;
import org.geobeta.study.internal.result.Method;
import org.geobeta.study.internal.result.Table;
import org.geobeta.study.internal.text.Digits;
import org.geobeta.study.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** One resistance factor for many sites and cases, by two rules, with the spread of β that each leaves. */
final class CommonFactor {
    static final String TABLE = "common_factor";
    static final Method METHOD = new Method(
            "One factor for all",
            "everywhere is the least of the required factors. closest minimises the weighted mean of (β − target)². Each design's β is interpolated in the logarithm of the factor, between the tabulated factors and its own required one.",
            "");

    /** The closest factor is sought in these steps, up to so many. */
    private static final double STEP = 0.002;

    private static final int STEPS = 1000;

    /** So much below its target, a β still meets it: the interpolation is no better. */
    private static final double SLACK = 0.005;

    private static final double CLEARLY_SHORT = 0.05;
    private static final int MOST_QUOTED = 4;

    /** The designs that are to share a factor. */
    private static final class Peers {
        private final int number;
        private final List<@Nullable Object> group;
        private final double target;
        private final double[] squares = new double[STEPS + 1];
        private final Map<String, Spread> rules = new LinkedHashMap<>();
        private double lowest = STEP;
        private double highest = STEP * STEPS;
        private double least = Double.POSITIVE_INFINITY;
        private int designs;
        private int unmet;

        Peers(int number, List<@Nullable Object> group, double target) {
            this.number = number;
            this.group = group;
            this.target = target;
        }
    }

    /** The β of all designs at one factor. */
    private static final class Spread {
        private final double factor;
        private final DoubleSummaryStatistics betas = new DoubleSummaryStatistics();
        private double weights;
        private double excess;
        private double squares;
        private double meeting;
        private String weakest = "";

        Spread(double factor) {
            this.factor = factor;
        }

        void add(double beta, double target, double weight, String label) {
            weakest = beta < betas.getMin() ? label : weakest;
            betas.accept(beta);
            weights += weight;
            excess += weight * (beta - target);
            squares += weight * (beta - target) * (beta - target);
            meeting += beta >= target - SLACK ? weight : 0;
        }
    }

    private final FactorCurves curves;
    private final Map<List<Object>, Peers> groups = new LinkedHashMap<>();

    /** Every design, for the second pass: its group's number, its weight, its label, and its factors and indices. */
    private final List<List<@Nullable Object>> saved;

    CommonFactor(FactorCurves curves, List<List<@Nullable Object>> saved) {
        this.curves = curves;
        this.saved = saved;
    }

    boolean isEmpty() {
        return groups.isEmpty();
    }

    /** A design with a weight of 0 does not count at all. */
    void add(Outcome outcome, Weights weights, UnaryOperator<String> label) {
        for (FactorCurves.Curve curve : curves.of(outcome)) {
            double weight = weights.of(curve.site());
            if (weight == 0) {
                continue;
            }
            Peers peers = groups.computeIfAbsent(
                    List.of(curve.group(), curve.targetBeta()),
                    unused -> new Peers(groups.size(), curve.group(), curve.targetBeta()));
            List<Double> factors = List.copyOf(curve.betas().keySet());
            List<Double> betas = List.copyOf(curve.betas().values());
            peers.designs++;
            peers.unmet += Double.isNaN(curve.required()) ? 1 : 0;
            peers.least = curve.required() < peers.least ? curve.required() : peers.least;
            peers.lowest = Math.max(
                    peers.lowest,
                    factors.isEmpty() ? Double.POSITIVE_INFINITY : curve.betas().firstKey());
            peers.highest = Math.min(
                    peers.highest, factors.isEmpty() ? 0 : curve.betas().lastKey());
            steps(peers)
                    .forEach(i ->
                            peers.squares[i] += weight * Math.pow(beta(factors, betas, i * STEP) - peers.target, 2));
            saved.add(Table.row(peers.number, weight, label.apply(curve.site()), factors, betas));
        }
    }

    /** Those at which every design so far has a β. */
    private static IntStream steps(Peers peers) {
        return IntStream.rangeClosed(
                (int) Math.ceil(peers.lowest / STEP - 1e-7), (int) Math.floor(peers.highest / STEP + 1e-7));
    }

    /** NaN beyond the known factors. */
    private static double beta(List<?> factors, List<?> betas, double factor) {
        for (int i = 0; i < factors.size(); i++) {
            double right = (Double) factors.get(i);
            if (Math.abs(factor - right) < 1e-9) {
                return (Double) betas.get(i);
            }
            if (factor < right) {
                double left = i == 0 ? Double.NaN : (Double) factors.get(i - 1);
                double share = Math.log(factor / left) / Math.log(right / left);
                return (1 - share) * (Double) betas.get(Math.max(0, i - 1)) + share * (Double) betas.get(i);
            }
        }
        return Double.NaN;
    }

    /** NaN if it lies at an end of what is known, and so perhaps beyond. */
    private static double closest(Peers peers) {
        int[] steps = steps(peers).toArray();
        int best = Arrays.stream(steps)
                .boxed()
                .min(Comparator.comparingDouble(i -> peers.squares[i]))
                .orElse(0);
        return steps.length < 3 || best == steps[0] || best == steps[steps.length - 1]
                ? Double.NaN
                : Math.rint(1e6 * best * STEP) / 1e6;
    }

    private void measure() {
        for (Peers peers : groups.values()) {
            double least = Double.isFinite(peers.least) ? peers.least : Double.NaN;
            peers.rules.put("everywhere", new Spread(peers.unmet == 0 ? least : Double.NaN));
            if (peers.unmet > 0 && !Double.isNaN(least)) {
                peers.rules.put("where_possible", new Spread(least));
            }
            peers.rules.put("closest", new Spread(closest(peers)));
        }
        List<Peers> numbered = List.copyOf(groups.values());
        for (List<@Nullable Object> design : saved) {
            if (design.get(0) instanceof Integer number
                    && design.get(1) instanceof Double weight
                    && design.get(3) instanceof List<?> factors
                    && design.get(4) instanceof List<?> betas) {
                Peers peers = numbered.get(number);
                peers.rules
                        .values()
                        .forEach(spread -> spread.add(
                                beta(factors, betas, spread.factor),
                                peers.target,
                                weight,
                                String.valueOf(design.get(2))));
            }
        }
    }

    private static Column index(String name, String label) {
        return Column.of(name, label, "", Column.Style.INDEX);
    }

    Summary summary() {
        measure();
        Table layout = Table.of(
                TABLE,
                "One factor for all sites and cases",
                "everywhere meets the target in every design. closest is nearest to it overall, and leaves some below. where_possible leaves aside the designs that no factor saves. Means and shares are weighted.",
                Stream.concat(
                                curves.columns().stream(),
                                Stream.of(
                                        index("target_beta", "Target β"),
                                        Column.text("rule", "Rule"),
                                        Column.of("resistance_factor", "Factor", "", Column.Style.AT_MOST)
                                                .nullMeans("none"),
                                        index("beta_min", "Least β"),
                                        index("beta_mean", "Mean β"),
                                        index("beta_max", "Greatest β"),
                                        index("beta_sd", "Deviation of β"),
                                        Column.of("share_meeting", "Meeting the target", "", Column.Style.SHARE),
                                        Column.text("weakest", "Least β at"),
                                        Column.of("designs", "Designs", "", Column.Style.GIVEN),
                                        Column.of(
                                                "designs_without_factor", "Without a factor", "", Column.Style.GIVEN)))
                        .toArray(Column[]::new));
        List<List<@Nullable Object>> rows = new ArrayList<>();
        groups.values().forEach(peers -> peers.rules.forEach((rule, spread) -> rows.add(row(peers, rule, spread))));
        List<Peers> quoted = groups.values().stream()
                .filter(peers -> curves.describe(peers.group).isPresent())
                .toList();
        return new Summary(
                List.of(layout.withRows(rows)
                        .showing(layout.columns().stream()
                                .map(Column::name)
                                .filter(name -> !name.matches("designs.*|beta_sd|weakest"))
                                .toArray(String[]::new))),
                List.of(),
                quoted.size() > MOST_QUOTED
                        ? List.of("The table " + TABLE + " has one factor for all sites and cases.")
                        : quoted.stream().map(this::sentence).toList(),
                warnings(),
                Map.of());
    }

    private static List<@Nullable Object> row(Peers peers, String rule, Spread spread) {
        double mean = spread.excess / spread.weights;
        List<@Nullable Object> row = new ArrayList<>(peers.group);
        row.addAll(List.of(peers.target, rule));
        DoubleStream.of(
                        spread.factor,
                        spread.betas.getMin(),
                        peers.target + mean,
                        spread.betas.getMax(),
                        Math.sqrt(Math.max(0, spread.squares / spread.weights - mean * mean)),
                        Double.isNaN(mean) ? mean : spread.meeting / spread.weights)
                .forEach(value -> row.add(Double.isFinite(value) ? value : null));
        row.addAll(List.of(Double.isNaN(mean) ? "" : spread.weakest, peers.designs, peers.unmet));
        return row;
    }

    private static String factor(Spread spread) {
        return Digits.roundedDown(spread.factor)
                + (Double.isNaN(spread.excess)
                        ? ""
                        : " (β from " + Digits.span(spread.betas, beta -> Digits.decimals(beta, 2)) + ")");
    }

    private String sentence(Peers peers) {
        List<String> clauses = new ArrayList<>();
        peers.rules.forEach((rule, spread) -> {
            if (!Double.isNaN(spread.factor)) {
                clauses.add(factor(spread)
                        + (rule.equals("closest")
                                ? " is closest to it overall"
                                : peers.unmet == 0 ? " meets it everywhere" : " meets it in the others"));
            } else if (rule.equals("everywhere")) {
                clauses.add(
                        peers.unmet == 0
                                ? "any that was tried meets it everywhere"
                                : "none meets it in " + peers.unmet + " of the " + peers.designs + " designs");
            }
        });
        return "One factor for all, for β = " + Digits.decimals(peers.target, 2) + " and "
                + curves.describe(peers.group).orElseThrow() + ": " + String.join("; ", clauses) + ".";
    }

    private List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        long beyond = groups.values().stream()
                .filter(peers -> peers.rules.entrySet().stream()
                        .anyMatch(rule -> Double.isNaN(rule.getValue().excess)
                                && (rule.getKey().equals("closest") || !Double.isNaN(rule.getValue().factor))))
                .count();
        if (beyond > 0) {
            warnings.add(
                    new Warning(
                            "common-factor-range",
                            "In " + beyond + " of the " + Words.count(groups.size(), "group") + " of " + TABLE
                                    + ", a factor lies at or beyond the ends of resistance_factors, so it or its spread of β is left empty. Widen that list."));
        }
        if (groups.values().stream()
                .anyMatch(peers -> Objects.requireNonNull(peers.rules.get("everywhere"))
                                .betas
                                .getMin()
                        < peers.target - CLEARLY_SHORT)) {
            warnings.add(new Warning(
                    "common-factor-unsafe",
                    "In some designs a smaller factor is less safe, so the least required factor does not meet the target everywhere. See beta_min in "
                            + TABLE + "."));
        }
        return warnings;
    }
}
