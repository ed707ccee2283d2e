package org.carryover.worksheet;

import java.util.List;
import java.util.function.Supplier;
import org.carryover.structure.Text;
import org.carryover.structure.Vec;

/** One picture of a step's figure. Numbers in it are formulas, so it can be drawn from what a student knows so far. */
public sealed interface Panel {
    Text caption();

    /** The structure with marks on it. */
    record Drawing(Text caption, List<Mark> marks) implements Panel {
        public Drawing {
            marks = List.copyOf(marks);
        }
    }

    /** Magnitudes that fall from round to round, on a logarithmic scale. */
    record Convergence(Text caption, List<Formula> magnitudes) implements Panel {
        public Convergence {
            magnitudes = List.copyOf(magnitudes);
        }
    }

    /** A picture of what goes wrong under one alternative of a choice, for a student who has just tried it. */
    record Consequence(String cellId, String alternative, Supplier<Panel> shown) implements Panel {
        @Override
        public Text caption() {
            return shown.get().caption();
        }
    }

    /** A picture that is no structure: a section through a floor, a plan or an elevation, with y upwards. */
    record Plan(Text caption, List<Outline> outlines, List<Label> labels) implements Panel {
        public Plan {
            outlines = List.copyOf(outlines);
            labels = List.copyOf(labels);
        }
    }

    /** A line through points. Those that are filled are closed. */
    record Outline(Ink ink, List<Vec> points) {
        public Outline {
            points = List.copyOf(points);
        }
    }

    /** How an outline is drawn. */
    enum Ink {
        THIN,
        THICK,
        SOLID,
        SHADED,
        ARROW
    }

    /** Words that stand off from a point in a direction. */
    record Label(Vec at, Vec towards, Text words) {}

    /** Values side by side, each drawn once it is known. */
    record Bars(Text caption, List<String> names, List<Cell> values) implements Panel {
        public Bars {
            names = List.copyOf(names);
            values = List.copyOf(values);
        }
    }
}
