package org.geobeta.data.internal.hazard;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.geobeta.data.internal.file.Coordinates;
import org.geobeta.data.internal.file.JsonValue;
import org.geobeta.data.internal.file.Source;
import org.geobeta.study.internal.text.Words;

/** The answers of the USGS hazard web services, old and current. All give annual rates against g. */
final class UsgsJson {
    private final Collector collector;
    private final Source source;
    private final JsonValue request;

    private UsgsJson(JsonValue root, Collector collector) {
        this.collector = collector;
        source = collector.source();
        request = root.get("request");
    }

    static boolean isOne(JsonValue root) {
        return root.get("response", "hazardCurves").isPresent();
    }

    static HazardData read(JsonValue root, Collector collector) {
        JsonValue response = root.get("response").or(root);
        if (root.get("status").text().matches("(?i)error|busy|usage")) {
            throw collector
                    .source()
                    .refusal(
                            0,
                            "this is a USGS answer with the status "
                                    + Words.quoted(root.get("status").text()) + ", and holds no hazard. "
                                    + root.get("message").or(response).text());
        }
        if (response.get("data")
                .or(response)
                .get("sds", "sd1", "multiPeriodDesignSpectrum")
                .isPresent()) {
            throw collector
                    .source()
                    .refusal(
                            0,
                            "this is a USGS design spectrum (ASCE 7), which has no return periods. Ask the USGS hazard service for hazard curves instead.");
        }
        UsgsJson reader = new UsgsJson(root, collector);
        response.get("hazardCurves").or(response).items().stream()
                .flatMap(item -> item.items().stream())
                .forEach(reader::measure);
        collector.source().assume("Ordinates are annual rates, as this service gives them.");
        return collector.finish("an answer of the USGS hazard web service (JSON)");
    }

    private void measure(JsonValue item) {
        JsonValue metadata = item.get("metadata").or(item);
        String name = value(metadata.get("imt"));
        List<JsonValue> parts = item.get("data").items();
        if (parts.isEmpty()) {
            return;
        }
        Intensity measure = name.isEmpty() ? collector.options().unnamedMeasure(source) : Intensity.named(name);
        if (!collector.accepts(measure)) {
            return;
        }
        List<JsonValue> totals = parts.stream()
                .filter(part -> part.get("component").text().matches("(?i)total|"))
                .toList();
        if (totals.isEmpty()) {
            throw source.refusal(
                    item.line(), measure.name() + " has the hazard of some sources, but no component named Total.");
        }
        if (totals.size() < parts.size()) {
            source.assume("Only the component Total was read; the others are its parts.");
        }
        totals.forEach(total -> curve(total, metadata, measure));
    }

    private void curve(JsonValue total, JsonValue metadata, Intensity measure) {
        JsonValue values = total.get("values").or(total);
        List<JsonValue> levels =
                values.get("xs").or(metadata.get("xvals", "xvalues")).items();
        List<JsonValue> rates = values.get("ys", "yvals", "yvalues").items();
        if (levels.size() != rates.size() || levels.isEmpty()) {
            throw source.refusal(
                    total.line(),
                    measure.name() + " has " + Words.count(levels.size(), "level") + " and "
                            + Words.count(rates.size(), "rate") + ". There must be as many of each.");
        }
        Points curve = collector.newCurve(label(total, metadata), measure);
        double unit = collector.usualUnit();
        for (int i = 0; i < levels.size(); i++) {
            JsonValue rate = rates.get(i);
            if (rate.isPresent() && levels.get(i).isPresent()) {
                collector.add(
                        curve,
                        rate.number().orElseThrow(),
                        unit * levels.get(i).number().orElseThrow(),
                        rate.line());
            } else {
                collector.gap(rate.line());
            }
        }
    }

    private Collector.Label label(JsonValue total, JsonValue metadata) {
        Function<String, JsonValue> find =
                key -> total.get(key).or(metadata.get(key)).or(request.get(key));
        OptionalDouble longitude = find.apply("longitude").number();
        OptionalDouble latitude = find.apply("latitude").number();
        String velocity = value(find.apply("vs30")).replaceFirst("\\.0+$", "");
        return new Collector.Label(
                "",
                "",
                longitude.isPresent() && latitude.isPresent()
                        ? Coordinates.checked(longitude.getAsDouble(), latitude.getAsDouble(), source, total.line())
                        : null,
                velocity.isEmpty() ? value(find.apply("siteClass")) : "Vs30 " + velocity);
    }

    /** The services write a choice as text, or as an object with that text under "value". */
    private static String value(JsonValue choice) {
        return choice.get("value").or(choice).text();
    }
}
