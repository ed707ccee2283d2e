package org.carryover.render;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Table;
import org.jspecify.annotations.Nullable;

/**
 * A table with everything in its place. Its first rows are its head, and its first column holds the labels.
 *
 * @param starts for each column, whether it is the first of its group
 */
record Grid(List<Row> rows, List<Boolean> starts) implements Handout.Block {
    static final int HEAD = 2;
    private static final int ROWS_ON_A_PAGE = 30;
    private static final int COLUMNS_ON_A_PAGE = 13;

    /** What stands in one place. */
    enum Sort {
        WORDS,
        VALUE,
        BLANK
    }

    /** @param from the side that a carry-over arrives from: −1 for the left, 1 for the right, or 0 */
    record Entry(Sort sort, String text, int from) {
        static Entry of(String words) {
            return new Entry(Sort.WORDS, words, 0);
        }
    }

    /** @param ruled whether there is a rule above it */
    record Row(List<Entry> entries, boolean ruled) {}

    static Grid of(Table table, List<Table.Row> body, Function<Cell, @Nullable String> value) {
        var groups = new ArrayList<>(List.of(Entry.of(table.groupHeading().plain())));
        var columns = new ArrayList<>(List.of(Entry.of(table.columnHeading().plain())));
        var starts = new ArrayList<>(List.of(false));
        for (Table.Group group : table.groups()) {
            for (int i = 0; i < group.columns().size(); i++) {
                groups.add(Entry.of(i == 0 ? group.heading() : ""));
                columns.add(Entry.of(group.columns().get(i)));
                starts.add(i == 0);
            }
        }
        var rows = new ArrayList<>(List.of(new Row(groups, false), new Row(columns, false)));
        var columnOf = new HashMap<Cell, Integer>();
        for (int i = 0; i < body.size(); i++) {
            Table.Row row = body.get(i);
            var entries = new ArrayList<>(
                    Collections.nCopies(table.width() + 1, Entry.of(table.layout() == Table.Layout.MATRIX ? "0" : "")));
            entries.set(0, Entry.of(row.label().plain()));
            row.notes().forEach((column, note) -> entries.set(column + 1, Entry.of(note.plain())));
            for (Table.Slot slot : row.slots()) {
                String shown = value.apply(slot.cell());
                int from = row.arrows().stream()
                        .filter(arrow -> arrow.to().equals(slot.cell()))
                        .mapToInt(arrow ->
                                Integer.signum(columnOf.getOrDefault(arrow.from(), slot.column()) - slot.column()))
                        .findFirst()
                        .orElse(0);
                entries.set(
                        slot.column() + 1,
                        shown == null ? new Entry(Sort.BLANK, "", from) : new Entry(Sort.VALUE, shown, from));
                columnOf.put(slot.cell(), slot.column());
            }
            rows.add(new Row(
                    entries,
                    i == 0 || body.get(i - 1).style() == Table.Style.RULED || row.style() == Table.Style.TOTAL));
        }
        return new Grid(rows, starts);
    }

    /** Cut so that each part fits a page, with the head and the labels on every part. Groups stay whole where they can. */
    List<Grid> inPages() {
        var parts = new ArrayList<Grid>();
        int to;
        for (int from = 1; from < starts.size(); from = to) {
            int furthest = Math.min(starts.size(), from + COLUMNS_ON_A_PAGE);
            to = IntStream.rangeClosed(from + 1, furthest)
                    .filter(column -> column == starts.size() || starts.get(column))
                    .max()
                    .orElse(furthest);
            List<Integer> kept = IntStream.concat(IntStream.of(0), IntStream.range(from, to))
                    .boxed()
                    .toList();
            for (int top = HEAD; top < rows.size(); top += ROWS_ON_A_PAGE) {
                parts.add(new Grid(
                        Stream.concat(
                                        rows.stream().limit(HEAD),
                                        rows.stream().skip(top).limit(ROWS_ON_A_PAGE))
                                .map(row -> new Row(
                                        kept.stream().map(row.entries::get).toList(), row.ruled))
                                .toList(),
                        kept.stream().map(starts::get).toList()));
            }
        }
        return parts;
    }
}
