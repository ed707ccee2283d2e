package org.carryover.worksheet;

import java.util.List;
import java.util.function.Supplier;
import org.carryover.structure.Text;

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
}
