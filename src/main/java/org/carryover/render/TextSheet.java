package org.carryover.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carryover.structure.Text;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Scope;
import org.carryover.worksheet.Step;
import org.carryover.worksheet.Table;
import org.carryover.worksheet.Value;
import org.carryover.worksheet.Worksheet;

/** A worked solution as plain text. */
public final class TextSheet {
    private static final int WIDTH = 100;

    private final Numbers numbers;
    private final Working working;
    private final StringBuilder out = new StringBuilder();

    private TextSheet(Worksheet sheet) {

        numbers = new Numbers(sheet);
        working = new Working(Notation.PLAIN, numbers, Scope.TRUE);
    }

    public static String of(Worksheet sheet) {
        var text = new TextSheet(sheet);
        List<Step> steps = sheet.steps();
        int from = 0;
        while (from < steps.size()) {
            int to = from + 1;
            while (to < steps.size()
                    && steps.get(to).table().isPresent()
                    && steps.get(to).table().equals(steps.get(from).table())) {
                to++;
            }
            text.section(steps.subList(from, to));
            from = to;
        }
        return text.out.toString();
    }

    /** One step, or the steps that share a table. */
    private void section(List<Step> steps) {
        Step first = steps.get(0);
        out.append('\n').append(first.title().plain()).append('\n');
        String prose = first.sentences().stream().map(Text::plain).collect(Collectors.joining(" "));
        out.append("  ")
                .append(org.apache.commons.text.WordUtils.wrap(prose, WIDTH, "\n  ", false))
                .append("\n\n");
        steps.stream()
                .flatMap(step -> step.lines().stream())
                .filter(cell -> cell.measure().kind() != Kind.CHOICE
                        || first.table()
                                .filter(table -> table.layout().isOfEnds())
                                .isEmpty())
                .forEach(this::line);
        first.table()
                .ifPresent(table -> table(
                        table,
                        steps.stream().flatMap(step -> step.rows().stream()).toList()));
    }

    private void line(Cell cell) {
        if (cell.value() instanceof Value.Pick) {
            out.append("    ")
                    .append(cell.choice().orElseThrow().question().plain())
                    .append(' ')
                    .append(working.value(cell))
                    .append('\n');
            return;
        }
        String line = String.join(" ", working.lead(cell)) + " " + working.value(cell) + " " + numbers.unit(cell)
                + working.range(cell).map(range -> "  (" + range + ")").orElse("");
        out.append("    ").append(line.strip()).append('\n');
    }

    /** Rows with one label, laid over one another. */
    private static List<Table.Row> joined(List<Table.Row> parts) {
        var rows = new LinkedHashMap<Text, Table.Row>();
        parts.forEach(part -> rows.merge(
                part.label(),
                part,
                (row, more) -> new Table.Row(
                        row.label(),
                        row.style(),
                        Stream.concat(row.slots().stream(), more.slots().stream())
                                .toList(),
                        List.of())));
        return List.copyOf(rows.values());
    }

    private void table(Table table, List<Table.Row> parts) {
        List<Table.Row> rows = table.layout() == Table.Layout.CYCLES ? joined(parts) : parts;
        var grid = new ArrayList<String[]>();
        var groups = new ArrayList<>(List.of(table.groupHeading().plain()));
        var columns = new ArrayList<>(List.of(table.columnHeading().plain()));
        for (Table.Group group : table.groups()) {
            groups.add(group.heading());
            groups.addAll(Collections.nCopies(group.columns().size() - 1, ""));
            columns.addAll(group.columns());
        }
        grid.add(groups.toArray(String[]::new));
        grid.add(columns.toArray(String[]::new));
        for (Table.Row row : rows) {
            String[] texts = Collections.nCopies(table.width() + 1, table.layout() == Table.Layout.MATRIX ? "0" : "")
                    .toArray(String[]::new);
            texts[0] = row.label().plain();
            row.notes().forEach((column, note) -> texts[column + 1] = note.plain());
            row.slots().forEach(slot -> texts[slot.column() + 1] = working.value(slot.cell()));
            grid.add(texts);
        }
        int label = grid.stream().mapToInt(texts -> texts[0].length()).max().orElse(1);
        int[] widths = IntStream.rangeClosed(1, table.width())
                .map(column -> 2
                        + grid.stream()
                                .mapToInt(texts -> texts[column].length())
                                .max()
                                .orElse(1))
                .toArray();
        if (table.layout().isOfEnds()) {
            Arrays.fill(widths, Arrays.stream(widths).max().orElse(1));
        }
        for (int i = 0; i < grid.size(); i++) {
            if (i == 2
                    || (i > 2
                            && (rows.get(i - 3).style() == Table.Style.RULED
                                    || rows.get(i - 2).style() == Table.Style.TOTAL))) {
                out.append("    ")
                        .append("-".repeat(label + Arrays.stream(widths).sum()))
                        .append('\n');
            }
            String[] texts = grid.get(i);
            String cells = IntStream.range(0, widths.length)
                    .mapToObj(j -> " ".repeat(widths[j] - texts[j + 1].length()) + texts[j + 1])
                    .collect(Collectors.joining());
            out.append("    ")
                    .append((texts[0] + " ".repeat(label - texts[0].length()) + cells).stripTrailing())
                    .append('\n');
        }
    }
}
