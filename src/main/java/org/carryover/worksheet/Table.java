package org.carryover.worksheet;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.carryover.structure.Text;

/** The head of a table. Steps that follow one another and add rows to the same table are shown as one table. */
public record Table(String id, Text groupHeading, Text columnHeading, List<Group> groups, Layout layout) {
    public Table {
        groups = List.copyOf(groups);
    }

    public Table(String id, Text groupHeading, Text columnHeading, List<Group> groups) {
        this(id, groupHeading, columnHeading, groups, Layout.ENDS);
    }

    /** What the rows and columns stand for. */
    public enum Layout {
        /** Each row is one stage of the work, and its numbers are alike. */
        ENDS,
        /** Each column is one quantity, headed by its symbol and its unit. */
        QUANTITIES,
        /** As for ends, but rows that have the same label are one row, which several steps fill in. */
        CYCLES,
        /** Rows and columns are labelled alike, and a place with no cell holds a zero. */
        MATRIX;

        /** Whether the numbers of a row are alike. */
        public boolean isOfEnds() {
            return this == ENDS || this == CYCLES;
        }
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

    /** One row, with its slots from left to right, and words in any columns that hold no cell. */
    public record Row(Text label, Style style, List<Slot> slots, List<Arrow> arrows, Map<Integer, Text> notes) {
        public Row {
            slots = slots.stream().sorted(Comparator.comparingInt(Slot::column)).toList();
            arrows = List.copyOf(arrows);
            notes = Map.copyOf(notes);
        }

        public Row(Text label, Style style, List<Slot> slots, List<Arrow> arrows) {
            this(label, style, slots, arrows, Map.of());
        }
    }

    public int width() {
        return groups.stream().mapToInt(group -> group.columns.size()).sum();
    }
}
