package org.geobeta.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geobeta.data.internal.file.FileOptions;
import org.geobeta.data.internal.file.JsonValue;
import org.geobeta.data.internal.file.Source;
import org.geobeta.execution.Execution;
import org.geobeta.study.Result;
import org.geobeta.study.internal.text.Json;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Site response against the files in the shared folder. */
class SiteReferenceTest {
    private static Path shared(String name) {
        Path file = Path.of("../../shared").resolve(name);
        assumeTrue(Files.exists(file), "there is no shared folder beside the checkout");
        return file;
    }

    private static List<String> texts(JsonValue list) {
        return list.items().stream().map(JsonValue::text).toList();
    }

    private static Map<String, Object> layer(JsonValue layer) {
        Map<String, Object> keys = new HashMap<>(Map.of(
                "vs",
                layer.get("vs_m_s").text(),
                "unit_weight",
                layer.get("unit_weight_kN_m3").text()));
        if (layer.members().containsKey("thickness_m")) {
            keys.putAll(Map.of("thickness", layer.get("thickness_m").text(), "sublayers", 1));
        }
        if (layer.members().containsKey("damping")) {
            keys.put("damping", layer.get("damping").text());
        } else {
            keys.put(
                    "curves",
                    Map.of(
                            "darendeli",
                            Map.of(
                                    "plasticity_index",
                                    layer.get("plasticity_index").text(),
                                    "ocr",
                                    layer.get("ocr").text())));
        }
        return keys;
    }

    /** pyStrata's results. They are met within 0.2% at the surface and 0.3% in the layers, where 1% and 2% are asked. */
    @ParameterizedTest
    @ValueSource(strings = {"01-linear-uniform", "03-sand-moderate", "04-sand-strong", "06-deep", "07-sand-east-bj84"})
    void followsPyStrata(String name) {
        JsonValue known = JsonValue.parse(Source.open(
                shared("reference/site-response/" + name + ".json"), new FileOptions(null, null, null), null));
        JsonValue profile = known.get("profile");
        JsonValue motion = known.get("motion");
        JsonValue results = known.get("results");
        Result result = Studies.parse(
                        "study.json",
                        Json.compact(Json.object(
                                "geobeta",
                                1,
                                "kind",
                                "site-response",
                                "profile",
                                Map.of(
                                        "water_table",
                                        profile.get("water_table_depth_m").text(),
                                        "layers",
                                        profile.get("layers").items().stream()
                                                .map(SiteReferenceTest::layer)
                                                .toList(),
                                        "half_space",
                                        layer(profile.get("half_space"))),
                                "motion",
                                Map.of(
                                        "duration",
                                        motion.get("duration_s").text(),
                                        "fourier",
                                        Map.of(
                                                "frequencies",
                                                texts(motion.get("frequency_hz")),
                                                "amplitudes",
                                                texts(motion.get("fourier_amplitude_g_s")))),
                                "analysis",
                                name.endsWith("bj84")
                                        ? Map.of("peak_factor", "cartwright", "complex_modulus", "kramer")
                                        : Map.of(),
                                "periods",
                                texts(results.get("period_s")))))
                .run(Execution.onAllCores());
        assertThat(result.trustworthy()).isTrue();
        assertThat(Example.first(result, "surface", "pga"))
                .isCloseTo(results.get("surface_pga_g").number().orElseThrow(), withinPercentage(0.2));
        agree(result, "spectrum", "surface", results.get("surface_sa_g").items(), 0.2);
        agree(result, "spectrum", "input", results.get("input_sa_g").items(), 0.2);
        Map.of("peak_strain", "peak_strain", "csr", "csr", "modulus_ratio", "g_over_gmax", "damping", "damping")
                .forEach((ours, theirs) -> agree(
                        result,
                        "layers",
                        ours,
                        results.get("layers").items().stream()
                                .map(layer -> layer.get(theirs))
                                .toList(),
                        0.3));
    }

    private static void agree(Result result, String table, String column, List<JsonValue> known, double percent) {
        assertThat(result.rows(table)).hasSameSizeAs(known);
        for (int i = 0; i < known.size(); i++) {
            assertThat((Double) result.rows(table).get(i).get(column))
                    .as(column + " " + i)
                    .isCloseTo(known.get(i).number().orElseThrow(), withinPercentage(percent));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Montreal, east, 6.3, 27",
        "Ottawa, east, 6.4, 37",
        "Toronto, east, 5.9, 35",
        "Halifax, east, 6.8, 158",
        "Vancouver, west, 6.9, 59",
        "Victoria, west, 7.2, 45"
    })
    void everyCitysSpectrumIsMatchedWithinThreePercent(String city, String region, double magnitude, double distance) {
        Result result = Studies.parse(
                        "study.yaml",
                        Studies.example("site-response"),
                        "variation=null",
                        "motion={spectrum: {file: '" + shared("data/nbc2015/nbc2015-gsc-mean-hazard.csv") + "', place: "
                                + city + "}, region: " + region + ", magnitude: " + magnitude + ", distance: "
                                + distance + " km}",
                        "sweep=[{motion.spectrum.return_period: [100, 475, 2475, 10000]}]")
                .run(Execution.onAllCores());
        assertThat(result.rows("target_spectrum"))
                .hasSize(28)
                .allSatisfy(row -> assertThat((Double) row.get("ratio")).isCloseTo(1, within(0.03)));
    }
}
