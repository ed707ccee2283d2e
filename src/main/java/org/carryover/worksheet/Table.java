package org.carryover.worksheet;

import java.util.Comparator;
import java.util.List;
import org.carryover.structure.Text;

/** The head of a table. Steps that follow one another and add rows to the same table are shown as one table. */
public record Table(String id, Text groupHeading, Text columnHeading, List<Group> groups) {
    public Table {
        groups = List.copyOf(groups);
    }

    /** Columns under one heading: the member ends at a joint. */
    public record Group(String heading, List<String> columns) {
        public Group {
            columns = List.copyOf(columns);
        }
    }

    /** A cell placed in one or more columns. A cell of an earlier step may be placed again. */
    public record Slot(int column, int span, Cell cell) {}

    /** Drawn from one cell of the table to another. */
    public record Arrow(Cell from, Cell to) {}

    /** How a row is set. */
    public enum Style {
        PLAIN,
        /** Has a rule under it. */
        RULED,
        /** Working that a printed table would leave in the margin. */
        ASIDE,
        TOTAL
    }

    /** One row, with its slots from left to right. */
    public record Row(Text label, Style style, List<Slot> slots, List<Arrow> arrows) {
        public Row {
            slots = slots.stream().sorted(Comparator.comparingInt(Slot::column)).toList();
            arrows = List.copyOf(arrows);
        }
    }

    public int width() {
        return groups.stream().mapToInt(group -> group.columns.size()).sum();
    }
}
