package org.geobeta.kinds.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.geobeta.execution.Execution;
import org.geobeta.study.Warning;
import org.geobeta.study.internal.result.Figure;
import org.geobeta.study.internal.result.Rows;
import org.geobeta.study.internal.result.Table;
import org.geobeta.study.internal.run.Comparison;
import org.geobeta.study.internal.run.Criterion;
import org.geobeta.study.internal.run.Kind;
import org.geobeta.study.internal.run.Outcome;
import org.geobeta.study.internal.shape.Group;
import org.geobeta.study.internal.text.Digits;

/** The width of a footing at a real site, from its soundings, loads and hazard. */
public final class FootingDesign implements Kind<DesignInputs> {
    private static final int MOST_SENTENCES = 4;

    @Override
    public String name() {
        return "footing-design";
    }

    @Override
    public String question() {
        return "How wide must a footing be at my site, by its soundings and its hazard?";
    }

    @Override
    public Group<DesignInputs> inputs() {
        return DesignInputs.GROUP;
    }

    @Override
    public List<Table> layouts() {
        return Layouts.ALL;
    }

    @Override
    public List<Warning> review(DesignInputs inputs) {
        return InputReview.of(inputs);
    }

    @Override
    public Outcome run(DesignInputs inputs, long seed, Execution execution) {
        return new DesignRun(inputs, seed).run(execution);
    }

    @Override
    public List<String> headline(List<Table> tables) {
        Rows design = Rows.of(tables.get(0));
        List<String> sentences = new ArrayList<>();
        design.where("basis", "target"::equals).groups("target_beta").stream()
                .limit(MOST_SENTENCES)
                .forEach(rows -> {
                    String aim =
                            "β = " + Digits.decimals(rows.range("target_beta").getMin(), 2) + " in "
                                    + Digits.span(rows.range("lifetime"), Digits::exact) + " years";
                    sentences.add(
                            rows.range("width").getCount() == 0
                                    ? "No allowed width meets " + aim + "."
                                    : "For " + aim + ", the footing must be " + size(rows)
                                            + (rows.range("width").getCount() < rows.size()
                                                    ? ". In some cases no allowed width meets it."
                                                    : "."));
                });
        design.where("basis", "given"::equals).groups("width").stream()
                .limit(MOST_SENTENCES)
                .forEach(rows -> sentences.add("A footing " + size(rows) + " has " + reliability(rows) + "."));
        Rows code = design.where("basis", "code"::equals);
        if (code.size() > 0) {
            sentences.add(
                    code.range("width").getCount() == 0
                            ? "No allowed width meets the code's factors."
                            : "By the code's factors it is " + size(code) + ", with " + reliability(code) + ".");
        }
        Rows sources = Rows.of(tables.get(1));
        if (sources.size() > 0 && sources.groups("source").size() == sources.size()) {
            Double most = sources.range("share").getMax();
            sentences.add("The largest source of risk is the "
                    + sources.where("share", most::equals).text("source") + ".");
        }
        Rows next = Rows.of(tables.get(2)).withLeast("distance");
        if (next.range("saving").getCount() > 0) {
            sentences.add("One more sounding "
                    + (next.range("distance").getMin() == 0
                            ? "under the footing"
                            : Digits.exact(next.range("distance").getMin()) + " m away")
                    + " is expected to save "
                    + (next.range("saving").getMax()
                                    < Math.max(
                                            0.005,
                                            2 * next.range("standard_error").getMax())
                            ? "next to no"
                            : Digits.span(next.range("saving"), saving -> Digits.decimals(Math.max(0, saving), 2))
                                    + " m of")
                    + " width.");
        }
        sentences.add("This is for bearing failure alone. Settlement, sliding and liquefaction are not checked.");
        return sentences;
    }

    private static String size(Rows rows) {
        return Digits.span(rows.range("width"), Digits::roundedUp) + " m wide"
                + (rows.range("length").getCount() == 0
                        ? ""
                        : " and " + Digits.span(rows.range("length"), Digits::roundedUp) + " m long");
    }

    private static String reliability(Rows rows) {
        if (rows.range("beta").getCount() < rows.size()) {
            return rows.range("pf").getCount() == 0
                    ? "a failure probability too small to resolve"
                    : "a lifetime failure probability of up to "
                            + Digits.significant(rows.range("pf").getMax(), 2);
        }
        return "β = " + Digits.span(rows.range("beta"), beta -> Digits.decimals(beta, 2))
                + " (lifetime failure probability "
                + Digits.span(rows.range("pf"), pf -> Digits.significant(pf, 2)) + ")";
    }

    @Override
    public List<Criterion> criteria() {
        return List.of(Criterion.highest(Layouts.DESIGN, "width", "basis", "target_beta"));
    }

    @Override
    public List<Figure> sweepFigures() {
        return Layouts.FOR_SWEEPS;
    }

    /** No paper goes this far. */
    @Override
    public List<Comparison> verify(Function<List<String>, DesignInputs> example, Execution execution) {
        return List.of();
    }
}
