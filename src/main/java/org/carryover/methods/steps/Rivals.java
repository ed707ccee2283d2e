package org.carryover.methods.steps;

import static org.carryover.worksheet.Formulas.isZero;

import java.util.ArrayList;
import java.util.List;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Mistake;
import org.carryover.worksheet.Polynomial;
import org.carryover.worksheet.Scope;

/** Collects the mistakes for one formula, leaving out any that would give the right answer anyway. */
public final class Rivals {
    private static final int MOST_TERMS_TO_TYPE = 7;

    private final Formula right;
    private final Polynomial value;
    private final List<Mistake> kept = new ArrayList<>();

    public Rivals(Formula right) {
        this.right = right;
        value = Polynomial.of(right.evaluate(Scope.TRUE));
    }

    public Rivals or(Mistake mistake) {
        Polynomial rival = Polynomial.of(mistake.rival().evaluate(Scope.TRUE));
        boolean differs = Polynomial.of(rival.plus(value.times(-1))).terms().values().stream()
                .anyMatch(gap -> gap != 0);
        if (differs && rival.terms().values().stream().allMatch(Double::isFinite)) {
            kept.add(mistake);
        }
        return this;
    }

    /** Writes the cell. The student is asked for it unless it is zero whatever the numbers are, or too long to type. */
    public Cell writeTo(Cell.Draft draft) {
        return draft.mistakes(kept).write(right, !isZero(right) && value.terms().size() <= MOST_TERMS_TO_TYPE);
    }
}
