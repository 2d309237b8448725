package org.geobeta.kinds.internal.pile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.geobeta.fragility.Fragility;
import org.geobeta.fragility.FragilityRisk;
import org.geobeta.hazard.HazardCurve;
import org.geobeta.kinds.internal.common.Index;
import org.geobeta.kinds.internal.common.Warnings;
import org.geobeta.study.internal.result.Table;
import org.geobeta.study.internal.shape.Word;
import org.geobeta.study.internal.text.Digits;
import org.jspecify.annotations.Nullable;

/** The rows and warnings of one case, as its sites add them. */
final class Sheet {
    /** A lognormal fragility of one site, with the columns that say whose it is. */
    private record Fitted(
            PileSite site, NamedPile pile, SettlementLimit limit, PileInputs.Route route, Fragility fragility) {
        List<Object> peers() {
            return List.of(site.region(), pile.name(), limit, route);
        }
    }

    /** A curve with a larger dispersion hardly depends on the shaking. */
    static final double FLAT = 1.5;

    /** Indices that differ by more than this get a warning. */
    private static final double APART = 0.3;

    final Warnings warnings = new Warnings();
    private final Map<String, List<List<@Nullable Object>>> rows = new HashMap<>();
    private final List<Fitted> fitted = new ArrayList<>();
    private boolean trustworthy = true;

    /** The constant yearly probability that gives this one over a lifetime. */
    static double perYear(double probability, double lifetime) {
        return -Math.expm1(Math.log1p(-probability) / lifetime);
    }

    void add(Table table, @Nullable Object... cells) {
        rows.computeIfAbsent(table.name(), name -> new ArrayList<>()).add(Table.row(cells));
    }

    void addAll(Table filled) {
        rows.computeIfAbsent(filled.name(), name -> new ArrayList<>()).addAll(filled.rows());
    }

    void addFragility(
            PileSite site, NamedPile pile, SettlementLimit limit, PileInputs.Route route, Fragility fragility) {
        fitted.add(new Fitted(site, pile, limit, route, fragility));
    }

    /** Empty for points that no lognormal curve fits. */
    static Optional<Fragility> fit(List<Double> pga, List<Double> probabilities) {
        try {
            return Optional.of(Fragility.fit(pga, probabilities));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    void distrust() {
        trustworthy = false;
    }

    boolean isTrustworthy() {
        return trustworthy;
    }

    List<Table> tables() {
        return Layouts.ALL.stream()
                .map(table -> table.withRows(
                        table.equals(Layouts.FRAGILITIES) ? closedForms() : rows.getOrDefault(table.name(), List.of())))
                .toList();
    }

    private List<List<@Nullable Object>> closedForms() {
        Map<List<Object>, Fragility> generic = fitted.stream()
                .collect(Collectors.groupingBy(
                        Fitted::peers,
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                peers -> new Fragility(
                                        Math.exp(peers.stream()
                                                .mapToDouble(each -> Math.log(
                                                        each.fragility().median()))
                                                .average()
                                                .orElseThrow()),
                                        peers.stream()
                                                .mapToDouble(
                                                        each -> each.fragility().dispersion())
                                                .average()
                                                .orElseThrow()))));
        return fitted.stream()
                .map(each -> closedForm(each, Objects.requireNonNull(generic.get(each.peers()))))
                .toList();
    }

    private List<@Nullable Object> closedForm(Fitted own, Fragility generic) {
        HazardCurve hazard = own.site().site().hazard();
        FragilityRisk risk = FragilityRisk.of(hazard, own.fragility());
        OptionalDouble integral = Index.of(risk.annualProbability());
        OptionalDouble simplified = Index.of(FragilityRisk.of(hazard, generic).closedFormAnnualProbability());
        String start = own.site().name() + ": ";
        warnings.addIf(
                own.route() == PileInputs.Route.SIMULATION && own.fragility().dispersion() > FLAT,
                "flat-fragility",
                start
                        + "some lognormal fits to the simulation hardly rise with the shaking, so their medians and closed forms mean little. The simulation's own indices do not use them.");
        warnings.addIf(
                integral.isEmpty() || simplified.isEmpty(),
                "closed-form-missing",
                start
                        + "some fitted fragilities have no index by the integral or the closed form, because that probability is not between 0 and 1.");
        warnings.addIf(
                integral.isPresent()
                        && simplified.isPresent()
                        && Math.abs(integral.getAsDouble() - simplified.getAsDouble()) > APART,
                "closed-form-differs",
                start + "some closed-form indices are over " + Digits.exact(APART)
                        + " from the integral's. The closed form takes a generic curve, and the hazard as a straight line in logarithms.");
        return Table.row(
                own.site().name(),
                Word.spelling(own.site().region()),
                own.pile().name(),
                Word.spelling(own.route()),
                own.limit().share(own.pile().section().diameter()),
                own.limit().label(),
                own.fragility().median(),
                own.fragility().dispersion(),
                generic.median(),
                generic.dispersion(),
                integral,
                Index.of(risk.closedFormAnnualProbability()),
                simplified,
                integral.isPresent() && simplified.isPresent()
                        ? integral.getAsDouble() - simplified.getAsDouble()
                        : null);
    }
}
