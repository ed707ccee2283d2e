package org.carryover.methods.steps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.carryover.structure.Structure;
import org.carryover.structure.Text;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Measure;
import org.carryover.worksheet.Table;

/** A table with one quantity to a column, filled in by the columns' headings. */
public final class Grid {
    private final Structure structure;
    private final String id;
    private final Text rowHeading;
    private final Map<String, String> units = new LinkedHashMap<>();

    public Grid(Structure structure, String id, String rowHeadingKey) {
        this.structure = structure;
        this.id = id;
        rowHeading = Text.of(rowHeadingKey);
    }

    /** Adds a column of words. */
    public Grid column(String heading) {
        units.put(heading, "");
        return this;
    }

    public Grid column(String heading, Kind kind) {
        return column(heading, Measure.of(kind));
    }

    /** A multiple of a stiffness that is left as a symbol has no unit over it. */
    public Grid column(String heading, Measure measure) {
        units.put(heading, measure.power() == 0 ? structure.units().label(measure.dimension()) : "");
        return this;
    }

    public Table table() {
        return new Table(
                id,
                rowHeading,
                Text.verbatim(""),
                units.entrySet().stream()
                        .map(column -> new Table.Group(column.getKey(), List.of(column.getValue())))
                        .toList(),
                Table.Layout.QUANTITIES);
    }

    public Line line(String label) {
        return new Line(Text.verbatim(label));
    }

    public Line line(Text label) {
        return new Line(label);
    }

    /** A row that is being filled. */
    public final class Line {
        private final Text label;
        private final List<Table.Slot> slots = new ArrayList<>();
        private final Map<Integer, Text> notes = new HashMap<>();

        private Line(Text label) {
            this.label = label;
        }

        /** Places the cell, and hands it back. */
        public Cell put(String heading, Cell cell) {
            slots.add(new Table.Slot(indexOf(heading), 1, cell));
            return cell;
        }

        public Line note(String heading, Text words) {
            notes.put(indexOf(heading), words);
            return this;
        }

        public Table.Row plain() {
            return new Table.Row(label, Table.Style.PLAIN, slots, List.of(), notes);
        }

        public Table.Row total() {
            return new Table.Row(label, Table.Style.TOTAL, slots, List.of(), notes);
        }

        private int indexOf(String heading) {
            return Objects.checkIndex(List.copyOf(units.keySet()).indexOf(heading), units.size());
        }
    }
}
