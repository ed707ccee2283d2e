package org.carryover.worksheet;

import org.carryover.structure.Part;
import org.jspecify.annotations.Nullable;

/** A number read off the problem: a load, a length, a lever arm. {@code part} is where the figure shows it. */
public record Given(
        Symbol symbol,
        Measure measure,
        double value,
        @Nullable Part part) implements Formula {
    @Override
    public Value evaluate(Scope scope) {
        return new Value.Scalar(scope.valueOf(this));
    }
}
