package org.carryover.marking;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.carryover.structure.InvalidInput;
import org.carryover.structure.Refusal;
import org.carryover.structure.Spelling;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Value;
import org.carryover.worksheet.Worksheet;
import org.jspecify.annotations.Nullable;

/** An exercise's worksheet under the choices made so far. */
final class Paper {
    final Exercise exercise;
    final Map<String, String> choices;
    final Worksheet sheet;
    private @Nullable Map<String, Value> converged;

    Paper(Exercise exercise, Map<String, String> choices) {
        this.exercise = exercise;
        this.choices = Map.copyOf(choices);
        sheet = exercise.sheet(choices);
    }

    /** @throws InvalidInput if the method does not allow the choice */
    Paper choosing(Cell cell, Value taken) {
        var more = new HashMap<>(choices);
        more.put(
                cell.id(),
                taken instanceof Value.Pick pick ? pick.alternative() : String.valueOf(Math.abs(taken.number())));
        try {
            return new Paper(exercise, more);
        } catch (Refusal refusal) {
            throw new InvalidInput("structure.verbatim", refusal.text());
        }
    }

    /** What a result would be after many more cycles; empty for the cells before and in the cycles. */
    Optional<Value> convergedValueOf(Cell cell) {
        boolean isResult = sheet.steps().stream()
                .dropWhile(step -> step.round().isEmpty())
                .anyMatch(step -> step.round().isEmpty() && step.cells().contains(cell));
        if (!isResult) {
            return Optional.empty();
        }
        if (converged == null) {
            var numbers = new HashMap<>(choices);
            numbers.keySet()
                    .removeIf(id -> sheet.cell(id)
                            .filter(chosen -> chosen.value() instanceof Value.Scalar)
                            .isEmpty());
            converged = exercise.converged(numbers).stream()
                    .flatMap(limit -> limit.steps().stream())
                    .flatMap(step -> step.cells().stream())
                    .collect(Collectors.toMap(Cell::id, Cell::value));
        }
        return Optional.ofNullable(converged.get(cell.id()));
    }

    Cell cell(String id) {
        return sheet.cell(id).orElseThrow(() -> unknown(id));
    }

    InvalidInput unknown(String id) {
        return new InvalidInput(
                "marking.unknown-cell",
                Spelling.excerpt(id),
                Spelling.nearest(id, sheet.cells().stream().map(Cell::id).toList()));
    }
}
