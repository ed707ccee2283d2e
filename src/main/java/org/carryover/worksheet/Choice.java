package org.carryover.worksheet;

import java.util.List;
import org.carryover.structure.Text;
import org.jspecify.annotations.Nullable;

/**
 * A decision that shapes the rest of the sheet. With no alternatives, it is any positive number.
 *
 * @param isQuiz whether it only asks what the student knows: it earns a mark, its answer is hidden, and it shapes nothing
 */
public record Choice(Text question, List<Alternative> alternatives, boolean isQuiz) {
    public Choice {
        alternatives = List.copyOf(alternatives);
    }

    public Choice(Text question, List<Alternative> alternatives) {
        this(question, alternatives, false);
    }

    /** One way to go on. */
    public record Alternative(
            String id, Text label, @Nullable Objection objection) {}

    /**
     * Rules an alternative out while {@code measure}, on the student's own numbers, exceeds {@code fraction} of
     * {@code reference}. The sentence under {@code key} takes the measure, its percentage and the limit's percentage, unless there are {@code arguments}.
     */
    public record Objection(
            String id, String key, Formula measure, Formula reference, double fraction, List<Object> arguments) {
        public Objection {
            arguments = List.copyOf(arguments);
        }

        public Objection(String id, String key, Formula measure, Formula reference, double fraction) {
            this(id, key, measure, reference, fraction, List.of());
        }

        /** Rules an alternative out whatever the numbers are, with the sentence {@code mistake.ID}. */
        public static Objection of(String id, Object... arguments) {
            return whilePositive(Formulas.ONE, id, arguments);
        }

        public static Objection whilePositive(Formula measure, String id, Object... arguments) {
            return new Objection(id, "mistake." + id, measure, Formulas.ONE, 0, List.of(arguments));
        }
    }
}
