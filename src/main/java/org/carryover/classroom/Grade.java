package org.carryover.classroom;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.carryover.progress.Result;
import org.jspecify.annotations.Nullable;

/**
 * One student's standing in one assignment.
 *
 * @param marks empty if they have done nothing, and the teacher has set no mark
 */
public record Grade(
        OptionalDouble marks,
        boolean isLate,
        boolean isOverridden,
        @Nullable Instant extension,
        Result result) {
    static final Grade NONE = new Grade(OptionalDouble.empty(), false, false, null, new Result(0, Map.of(), List.of()));

    /** To two decimals at most, with a point; empty for no mark. */
    public String shown() {
        return marks.isEmpty()
                ? ""
                : BigDecimal.valueOf(marks.getAsDouble()).stripTrailingZeros().toPlainString();
    }
}
