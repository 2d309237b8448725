package org.geobeta.data.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geobeta.data.internal.file.Coordinates;
import org.geobeta.data.internal.file.Source;
import org.geobeta.study.InputException;
import org.geobeta.study.internal.shape.Dimension;
import org.geobeta.study.internal.text.Words;

/** Headings with the rows under them. Whatever is skipped or assumed is noted in the source. */
public final class DataTable {
    private static final Pattern UNIT = Pattern.compile(
            "(?i)[(\\[].*[)\\]]|%.*|°|per ?cent|pct|per .*|k(a|yrs?)|([x×*] ?)?10 ?\\^.*|[x×] ?10.*|[^\\d]*/.*|1/\\p{L}+");
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum):?");
    private static final Pattern RULE = Pattern.compile("[-–—=: ]*");
    private static final Map<Character, String> SEPARATOR_NAMES =
            Map.of(',', "commas", ';', "semicolons", '\t', "tabs", '|', "bars", ' ', "spaces");

    private final Source source;
    private final Sheet sheet;
    private final Row header;
    private final String preamble;
    private final List<Heading> headings;
    private final List<Row> rows = new ArrayList<>();
    private final Map<Row, List<Row>> titles = new HashMap<>();
    private final DecimalMarks marks;

    DataTable(Source source, Sheet sheet, int headerIndex) {
        this.source = source;
        this.sheet = sheet;
        header = sheet.rows().get(headerIndex);
        preamble = sheet.rows().subList(0, headerIndex).stream().map(Row::text).collect(Collectors.joining("\n"));
        List<Row> below = sheet.rows().subList(headerIndex + 1, sheet.rows().size());
        Optional<Row> units = below.stream().findFirst().filter(DataTable::isUnits);
        headings = IntStream.range(0, header.cells().size())
                .mapToObj(i -> Heading.of(header.cell(i)
                        + units.map(row -> row.cell(i))
                                .filter(unit -> !unit.matches("[(\\[]?-?[)\\]]?"))
                                .map(unit -> unit.matches("[(\\[].*") ? " " + unit : " (" + unit + ")")
                                .orElse("")))
                .toList();
        source.assume((sheet.name().isEmpty()
                        ? "Cells are parted by " + SEPARATOR_NAMES.get(sheet.separator())
                        : "The table is on the sheet " + Words.quoted(sheet.name()))
                + ", and the headings are on line " + header.line()
                + units.map(row -> ", with their units on line " + row.line()).orElse("") + ".");
        take(below.subList(units.isPresent() ? 1 : 0, below.size()));
        marks = new DecimalMarks(source, sheet.separator(), rows, headings.size());
    }

    private static boolean isUnits(Row row) {
        return row.cells().stream().noneMatch(cell -> NumberText.isNumber(cell) || cell.length() > 25)
                && row.cells().stream()
                        .anyMatch(cell -> !NumberText.isMissing(cell)
                                && (UNIT.matcher(cell).matches()
                                        || Arrays.stream(Dimension.values())
                                                .anyMatch(dimension ->
                                                        dimension.factor(cell).isPresent())));
    }

    private void take(List<Row> below) {
        List<Row> skipped = new ArrayList<>();
        int seen = 0;
        for (Row row : below) {
            if (isRemark(row)) {
                skipped.add(row);
            } else if (row.cells().size() > headings.size() && (sheet.separator() == ',' || sheet.separator() == ' ')) {
                throw source.refusal(
                        row.line(),
                        "this line has " + row.cells().size() + " cells under " + headings.size() + " headings. "
                                + (sheet.separator() == ','
                                        ? "A comma inside a number or a name parts it in two: put such cells in quotes, or use semicolons between cells."
                                        : "Put names that hold spaces in quotes, or use commas between cells."));
            } else {
                rows.add(row);
                if (skipped.size() > seen) {
                    titles.put(
                            row,
                            skipped.subList(seen, skipped.size()).stream()
                                    .filter(DataTable::isTitle)
                                    .toList());
                    seen = skipped.size();
                }
            }
        }
        if (!skipped.isEmpty()) {
            source.assume("Remarks, totals and repeated headings were skipped: "
                    + Words.some(
                            skipped.stream()
                                    .map(row -> Words.quoted(row.text()) + " on line " + row.line())
                                    .toList(),
                            3)
                    + ".");
        }
        if (sheet.separator() == ' ') {
            int most = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
            rows.stream().filter(row -> row.cells().size() < most).findFirst().ifPresent(row -> {
                throw source.refusal(
                        row.line(),
                        "this line has fewer cells than others, and spaces do not show which is empty. Write - in an empty cell, or use commas or tabs between cells.");
            });
        }
        if (rows.isEmpty()) {
            throw source.refusal(header.line(), "there are headings here, but no rows of data under them.");
        }
    }

    private static boolean isTitle(Row remark) {
        return !remark.hasNumber()
                && remark.text().chars().anyMatch(Character::isLetter)
                && !remark.text().matches("(?i)#.*|(notes?|sources?)\\b.*");
    }

    private boolean isRemark(Row row) {

        if (NumberText.isPlain(row.cell(0)) && !row.cells().equals(header.cells())) {
            return false;
        }
        String first =
                row.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElseThrow();
        if (first.equals("#")
                || first.startsWith("# ")
                || TOTAL.matcher(first).matches()
                || row.cells().equals(header.cells())
                || row.cells().stream().allMatch(cell -> RULE.matcher(cell).matches())) {
            return true;
        }
        if (row.hasNumber()) {
            return false;
        }
        // A lone cell that holds digits between separators is a broken row, not a remark.
        boolean alone = row.text().equals(first);
        return (alone
                ? !first.matches("[\\d.+-].*[,; ][\\d.+-].*|.*[,;]\\s*[\\d.]+\\s*[,;].*")
                : first.matches("(?i)#.*|(notes?|sources?)\\b.*"));
    }

    public Source source() {
        return source;
    }

    public List<Heading> headings() {
        return headings;
    }

    public int headerLine() {
        return header.line();
    }

    /** The text above the header, a line for each row. */
    public String preamble() {
        return preamble;
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** The titles and repeated headings that stand between this row and the data above it. */
    public List<Row> titlesAbove(Row row) {
        return titles.getOrDefault(row, List.of());
    }

    /** A cell's number with any unit, or nothing if the cell is empty or says so, as n/a does. Other text is refused. */
    public Optional<Amount> amount(Row row, int column) {
        String cell = row.cell(column);
        if (NumberText.isMissing(cell)) {
            return Optional.empty();
        }
        return Optional.of(NumberText.parse(cell, () -> marks.decide(row, column))
                .orElseThrow(() -> refusal(
                        row,
                        column,
                        cell.startsWith("=")
                                ? "is a formula without a saved value. Open the workbook in a spreadsheet and save it again."
                                : "is not a number.")));
    }

    /** A cell's number in the default unit of a dimension. A bare number is in the unit of {@code bareFactor}. */
    public OptionalDouble number(Row row, int column, Dimension dimension, double bareFactor) {
        Optional<Amount> found = amount(row, column);
        if (found.isEmpty()) {
            return OptionalDouble.empty();
        }
        Amount amount = found.get();
        return OptionalDouble.of(amount.value()
                * (amount.unit().isEmpty() || (amount.unit().equals("%") && bareFactor == 0.01)
                        ? bareFactor
                        : dimension
                                .factor(amount.unit())
                                .orElseThrow(() ->
                                        refusal(row, column, "has a unit that is not one of " + dimension.noun() + "."))
                                .doubleValue()));
    }

    /** The position that two columns give, if there are both and the row fills them. */
    public Optional<Coordinates> coordinates(Row row, int longitude, int latitude) {
        OptionalDouble east = number(row, longitude, Dimension.ANGLE, 1);
        OptionalDouble north = number(row, latitude, Dimension.ANGLE, 1);
        return east.isPresent() && north.isPresent()
                ? Optional.of(Coordinates.checked(east.getAsDouble(), north.getAsDouble(), source, row.line()))
                : Optional.empty();
    }

    public static int longitudeColumn(List<Heading> headings) {
        return Heading.find(headings, "(lon|long|longitude|lng)( deg\\w*)?( e)?");
    }

    public static int latitudeColumn(List<Heading> headings) {
        return Heading.find(headings, "(lat|latitude)( deg\\w*)?( n)?");
    }

    /** Notes the columns that a reader has no use for. */
    public void noteUnused(IntPredicate used) {
        List<String> unused = IntStream.range(0, headings.size())
                .filter(i -> !used.test(i) && !headings.get(i).typed().isEmpty())
                .mapToObj(i -> Words.quoted(headings.get(i).typed()))
                .toList();
        if (!unused.isEmpty()) {
            source.assume("Columns that were not used: " + Words.some(unused, 12) + ".");
        }
    }

    /** The fault follows the quoted cell and its column. */
    public InputException refusal(Row row, int column, String fault) {
        return source.refusal(
                row.line(),
                (row.cell(column).isEmpty() ? "the empty cell" : Words.quoted(row.cell(column))) + " under "
                        + Words.quoted(headings.get(column).typed()) + " " + fault);
    }
}
