package org.geobeta.study.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geobeta.execution.Execution;
import org.geobeta.study.Study;
import org.geobeta.study.Warning;
import org.geobeta.study.internal.result.Provenance;
import org.geobeta.study.internal.result.ResultData;
import org.geobeta.study.internal.result.Table;
import org.geobeta.study.internal.shape.Measure;
import org.geobeta.study.internal.text.InputFiles;
import org.geobeta.study.internal.text.Node;
import org.geobeta.study.internal.text.TextFile;
import org.geobeta.study.internal.text.Words;

/** A study whose cases are ready to run. */
public final class CheckedStudy<I> implements Study {
    private final Kind<I> kind;
    private final TextFile file;
    private final Node.Mapping root;
    private final List<String> settings;
    private final Sweep sweep;
    private final List<Case<I>> cases;
    private final List<InputFiles.Used> dataFiles;

    CheckedStudy(
            Kind<I> kind,
            TextFile file,
            Node.Mapping root,
            List<String> settings,
            Sweep sweep,
            List<Case<I>> cases,
            List<InputFiles.Used> dataFiles) {
        this.dataFiles = dataFiles;
        this.kind = kind;
        this.file = file;
        this.root = root;
        this.settings = settings;
        this.sweep = sweep;
        this.cases = List.copyOf(cases);
    }

    @Override
    public String kind() {
        return kind.name();
    }

    @Override
    public String title() {
        return cases.get(0).study().title().orElse(kind.question());
    }

    @Override
    public int cases() {
        return cases.size();
    }

    /** The tables that a run will give. */
    public List<String> tableNames() {
        return kind.layouts().stream().map(Table::name).toList();
    }

    I firstInputs() {
        return cases.get(0).study().inputs();
    }

    @Override
    public List<Warning> warnings() {
        return new CaseMerger<>(sweep, cases).warnings(reviews());
    }

    private List<List<Warning>> reviews() {
        return cases.stream().map(each -> kind.review(each.study().inputs())).toList();
    }

    @Override
    public ResultData run(Execution execution) {
        List<Outcome> outcomes = new ArrayList<>();
        for (int i = 0; i < cases.size(); i++) {
            Execution.stopIfCancelled();
            outcomes.add(run(cases.get(i), execution.part((double) i / cases.size(), (i + 1.0) / cases.size())));
        }
        CaseMerger<I> merger = new CaseMerger<>(sweep, cases);
        List<Table> tables = kind.summarise(merger.tables(outcomes));
        List<Warning> warnings = new ArrayList<>(
                merger.warnings(outcomes.stream().map(Outcome::warnings).toList()));
        warnings.addAll(merger.warnings(reviews()));
        boolean trustworthy = outcomes.stream().allMatch(Outcome::trustworthy);
        List<String> swept = sweep.keys().stream().map(Sweep.Swept::name).toList();
        List<String> headline = new ArrayList<>(kind.headline(tables));
        if (!trustworthy) {
            headline.add(
                    0,
                    "Do not rely on this result: part of it is too imprecise, or beyond what the method can bear. The warnings say why.");
        }
        if (cases.size() > 1) {
            headline.add("This covers " + cases.size() + " cases, which vary " + Words.list(swept, "and") + ".");
        }
        Map<?, ?> inputs = merger.inputs();
        Map<String, String> units = new LinkedHashMap<>();
        collectUnits("", inputs, units);
        return new ResultData(
                kind.name(),
                title(),
                List.copyOf(headline),
                trustworthy,
                (Map<?, ?>) Measure.bare(inputs),
                units,
                swept,
                tables,
                new SweepFigures(sweep, tables, merger::isWide).of(kind.sweepFigures(), outcomes),
                List.copyOf(warnings),
                provenance(outcomes));
    }

    /** Every case starts from its seed alone, so it gives what it would give if it were run by itself. */
    private Outcome run(Case<I> each, Execution execution) {
        try {
            return kind.run(each.study().inputs(), each.study().seed(), execution);
        } catch (BeyondLimits e) {
            String where = cases.size() > 1 ? " (where the swept values are " + each.values() + ")." : ".";
            throw root.find(e.key()).map(Node.Entry::at).orElse(root.at()).refusal(e.key(), e.getMessage() + where);
        }
    }

    private Provenance provenance(List<Outcome> outcomes) {
        List<InputFiles.Used> files =
                new ArrayList<>(List.of(new InputFiles.Used(file.name(), file.sha256(), file.encoding())));
        files.addAll(dataFiles);
        return Provenance.of(
                Catalogue.version(),
                cases.get(0).study().seed(),
                files,
                settings,
                outcomes.stream()
                        .flatMap(outcome -> outcome.methods().stream())
                        .distinct()
                        .toList());
    }

    private static void collectUnits(String path, Object value, Map<String, String> units) {
        String prefix = path.isEmpty() ? "" : path + ".";
        if (!Measure.unitOf(value).isEmpty()) {
            units.put(path, Measure.unitOf(value));
        } else if (value instanceof Map<?, ?> map) {
            map.forEach((key, inner) -> collectUnits(prefix + key, inner, units));
        } else if (value instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
                collectUnits(prefix + i, list.get(i), units);
            }
        }
    }
}
