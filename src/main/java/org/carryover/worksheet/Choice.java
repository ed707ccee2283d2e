package org.carryover.worksheet;

import java.util.List;
import org.carryover.structure.Text;
import org.jspecify.annotations.Nullable;

/** A decision that shapes the rest of the sheet. With no alternatives, it is any positive number. */
public record Choice(Text question, List<Alternative> alternatives) {
    public Choice {
        alternatives = List.copyOf(alternatives);
    }

    /** One way to go on. */
    public record Alternative(
            String id, Text label, @Nullable Objection objection) {}

    /**
     * Rules an alternative out while {@code measure}, on the student's own numbers, exceeds {@code fraction} of
     * {@code reference}. The sentence under {@code key} takes the measure, its percentage and the limit's percentage.
     */
    public record Objection(String id, String key, Formula measure, Formula reference, double fraction) {}
}
