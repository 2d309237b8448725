package org.geobeta.data.internal;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.geobeta.data.internal.profile.ProfileTable;
import org.geobeta.study.internal.result.Column;
import org.geobeta.study.internal.result.Table;
import org.geobeta.study.internal.text.Digits;
import org.geobeta.study.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** Describes a table of soil layers. */
final class ProfileFindings {
    private static final Table LAYERS = Table.of(
            "layers",
            "Layers",
            "Damping, relative density and fines are fractions.",
            column("thickness", "Thickness", "m").nullMeans("half-space"),
            column("vs", "V_s", "m/s"),
            column("unit_weight", "Unit weight", "kN/m3"),
            column("plasticity_index", "PI", ""),
            column("ocr", "OCR", ""),
            column("damping", "Damping", ""),
            column("relative_density", "Relative density", ""),
            column("fines_content", "Fines", ""),
            column("sublayers", "Sublayers", ""));

    private ProfileFindings() {}

    private static Column column(String name, String label, String unit) {
        return Column.of(name, label, unit, Column.Style.GIVEN).nullMeans("");
    }

    static Findings of(ProfileTable data) {
        DoubleSummaryStatistics thicknesses = data.lines().stream()
                .map(line -> line.values().get("thickness"))
                .filter(Objects::nonNull)
                .mapToDouble(value -> value)
                .summaryStatistics();
        return new Findings(
                data.reading(),
                List.of("It holds " + Words.count(thicknesses.getCount(), "layer") + ", down to "
                        + Digits.exact(thicknesses.getSum()) + " m."),
                List.of(LAYERS.withNamedRows(data.lines().stream()
                        .<Map<String, @Nullable Object>>map(line -> new HashMap<>(line.values()))
                        .toList())),
                List.of(),
                List.of());
    }
}
