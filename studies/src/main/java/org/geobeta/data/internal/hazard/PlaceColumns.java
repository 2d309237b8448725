package org.geobeta.data.internal.hazard;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.geobeta.data.internal.table.DataTable;
import org.geobeta.data.internal.table.Heading;
import org.geobeta.data.internal.table.Row;
import org.geobeta.study.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** The columns of a hazard table that say which place, site class, measure and statistic a row is for. */
final class PlaceColumns {
    private final DataTable table;
    private final Collector collector;
    private final int name;
    private final int alias;
    private final int longitude;
    private final int latitude;
    private final int siteClass;
    private final boolean byVelocity;
    private final int measure;
    private final int statistic;

    PlaceColumns(DataTable table, Collector collector, IntPredicate taken) {
        this.table = table;
        this.collector = collector;
        List<Heading> headings = table.headings();
        name = Heading.find(
                headings,
                "(site|place|location|city|town|station)( ?name)?",
                "name|locality|municipality|ville|lieu",
                "(custom )?site ?id");
        alias = Heading.find(headings, "location ascii");
        longitude = DataTable.longitudeColumn(headings);
        latitude = DataTable.latitudeColumn(headings);
        siteClass =
                Heading.find(headings, "(site|soil|ground)? ?(class|designation)|(soil|ground) type", "vs ?30( m s)?");
        byVelocity = siteClass >= 0 && headings.get(siteClass).name().startsWith("vs");
        int named = Heading.find(headings, "imt|im|(intensity )?measure( type)?", "(spectral )?period( s)?|t");
        measure = named >= 0 && taken.test(named) ? -1 : named;
        statistic = Heading.find(headings, "statistic|agg|stat|percentile|quantile|fractile");
    }

    boolean uses(int column) {
        return IntStream.of(name, alias, longitude, latitude, siteClass, measure, statistic)
                .anyMatch(used -> used == column);
    }

    /** The rows of the mean hazard, where the table holds several statistics. */
    List<Row> rows() {
        List<String> statistics = table.rows().stream()
                .map(row -> row.cell(statistic).toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
        if (statistics.size() == 1) {
            statistics.stream().filter(only -> !only.isEmpty()).forEach(collector::statistic);
            return table.rows();
        }
        if (!statistics.contains("mean")) {
            throw table.source()
                    .refusal(
                            table.headerLine(),
                            "the table holds the statistics " + Words.some(statistics, 6)
                                    + ", but not the mean. Keep the rows of one.");
        }
        table.source().assume("Of the table's statistics, only the rows of the mean were read.");
        return table.rows().stream()
                .filter(row -> row.cell(statistic).equalsIgnoreCase("mean"))
                .toList();
    }

    /** The place of a row that holds a whole curve. One that leaves it empty is named after its line. */
    Collector.Label label(Row row) {
        Collector.Label own = label(row, null);
        return own.name().isEmpty()
                        && own.position() == null
                        && table.rows().size() > 1
                        && Math.max(name, longitude) >= 0
                ? new Collector.Label("line " + row.line(), "", null, own.siteClass())
                : own;
    }

    /** Where a place spans several rows, {@code above} fills the cells that merging them leaves empty. */
    Collector.Label label(Row row, Collector.@Nullable Label above) {
        String ownClass = row.cell(siteClass);
        Collector.Label own = new Collector.Label(
                row.cell(name).isEmpty() ? titleName(row) : row.cell(name),
                row.cell(alias),
                table.coordinates(row, longitude, latitude).orElse(null),
                byVelocity && !ownClass.isEmpty() ? "Vs30 " + ownClass.replaceFirst("\\.0+$", "") : ownClass);
        if (above == null) {
            return own;
        }
        boolean same = (own.name().isEmpty() || own.name().equalsIgnoreCase(above.name()))
                && (own.position() == null || own.position().equals(above.position()));
        Collector.Label filled = same
                ? new Collector.Label(
                        above.name(),
                        above.alias(),
                        above.position(),
                        ownClass.isEmpty() ? above.siteClass() : own.siteClass())
                : own;
        if (!filled.equals(own)) {
            table.source().assume("A row that leaves its place or class empty belongs to the one above it.");
        }
        return filled;
    }

    /** A name that stands on a line of its own above a place's rows. */
    private String titleName(Row row) {
        return table.titlesAbove(row).stream()
                .map(title -> title.cell(name))
                .filter(text -> !text.isEmpty()
                        && !text.equals(table.headings().get(name).typed()))
                .reduce("", (earlier, later) -> later);
    }

    /** The measure that a row names, by a name or a spectral period. */
    Optional<Intensity> measure(Row row) {
        if (measure < 0) {
            return Optional.empty();
        }
        if (row.cell(measure).isEmpty()) {
            throw table.refusal(row, measure, "should name the measure of shaking.");
        }
        return Optional.of(
                row.cell(measure).matches("[\\d.,]+.*")
                        ? Intensity.spectral(
                                table.amount(row, measure).orElseThrow().value())
                        : Intensity.named(row.cell(measure)));
    }
}
