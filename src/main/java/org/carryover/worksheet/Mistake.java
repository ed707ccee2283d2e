package org.carryover.worksheet;

import java.util.List;
import java.util.function.UnaryOperator;
import org.carryover.structure.Part;
import org.carryover.structure.Text;

/**
 * A named rival formula for a cell.
 *
 * @param parts what the figure should point at while the mistake is explained
 * @param isExcused whether the rival is another book's way of writing the same thing, and so costs nothing
 */
public record Mistake(String id, Text explanation, Formula rival, List<Part> parts, boolean isExcused) {
    public Mistake {
        parts = List.copyOf(parts);
    }

    /** A mistake whose explanation has the key {@code mistake.ID}. */
    public static Mistake of(String id, Formula rival, Part part, Object... arguments) {
        return new Mistake(id, Text.of("mistake." + id, arguments), rival, List.of(part), false);
    }

    /** The same mistake, inside a larger formula. */
    public Mistake within(UnaryOperator<Formula> surround) {
        return new Mistake(id, explanation, surround.apply(rival), parts, isExcused);
    }

    public Mistake excused() {
        return new Mistake(id, explanation, rival, parts, true);
    }
}
