package org.geobeta.kinds.internal.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.geobeta.execution.Execution;
import org.geobeta.field.CirculantEmbedding;
import org.geobeta.kinds.internal.common.HazardReport;
import org.geobeta.study.Warning;
import org.geobeta.study.internal.result.Figure;
import org.geobeta.study.internal.result.Table;
import org.geobeta.study.internal.run.BeyondLimits;
import org.geobeta.study.internal.run.Comparison;
import org.geobeta.study.internal.run.Kind;
import org.geobeta.study.internal.run.Outcome;
import org.geobeta.study.internal.shape.Group;

/** Resistance factors for footings under earthquakes, after Naghibi and Fenton (2019). */
public final class FootingCalibration implements Kind<CalibrationInputs> {
    @Override
    public String name() {
        return "seismic-footing-calibration";
    }

    @Override
    public String question() {
        return "Which resistance factor does a strip footing need under earthquakes?";
    }

    @Override
    public Group<CalibrationInputs> inputs() {
        return CalibrationKeys.INPUTS;
    }

    @Override
    public List<Table> layouts() {
        return Layouts.ALL;
    }

    @Override
    public List<Warning> review(CalibrationInputs inputs) {
        return InputReview.of(inputs);
    }

    @Override
    public Outcome run(CalibrationInputs inputs, long seed, Execution execution) {
        Calibration calibration;
        try {
            calibration = Calibration.run(inputs, seed, execution);
        } catch (CirculantEmbedding.TooLargeException e) {
            throw new BeyondLimits(CalibrationKeys.FIELDS.name(), e);
        }
        List<Table> tables = new ArrayList<>(new RiskTables(calibration).all());
        tables.addAll(SettingTables.of(inputs, seed));
        tables.add(HazardReport.sources(inputs.sites()));
        ResultReview review = new ResultReview(calibration);
        return new Outcome(tables, Figures.of(inputs), review.warnings(), Methods.of(inputs), review.trustworthy());
    }

    @Override
    public List<String> headline(List<Table> tables) {
        return Headline.of(tables.get(0), tables.get(1));
    }

    @Override
    public List<Figure> sweepFigures() {
        return Figures.FOR_SWEEPS;
    }

    @Override
    public List<Comparison> verify(Function<List<String>, CalibrationInputs> example, Execution execution) {
        return PublishedResults.compare(example, execution);
    }
}
