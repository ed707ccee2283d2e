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

    /** The last reading of each cell's entry. */
    private final Map<Cell, Map.Entry<String, Entry>> readings = new HashMap<>();

    Paper(Exercise exercise, Map<String, String> choices) {
        this(exercise, choices, exercise.sheet(choices));
    }

    Paper(Exercise exercise, Map<String, String> choices, Worksheet sheet) {
        this.exercise = exercise;
        this.choices = Map.copyOf(choices);
        this.sheet = sheet;
    }

    /** One paper is only ever read with one sort of comma. */
    Entry read(Cell cell, String text, Comma comma) {
        Map.Entry<String, Entry> last = readings.get(cell);
        if (last == null || !last.getKey().equals(text)) {
            last = Map.entry(text, Entry.read(text, cell, sheet.structure(), comma));
            readings.put(cell, last);
        }
        return last.getValue();
    }

    /** @throws InvalidInput if the method does not allow the choice */
    Paper choosing(Cell cell, Value taken) {
        var more = new HashMap<>(choices);
        more.put(
                cell.id(),
                taken instanceof Value.Pick pick ? pick.alternative() : String.valueOf(Math.abs(taken.number())));
        // Going on with an iteration as the sheet itself does leaves it as it is.
        if (taken instanceof Value.Pick
                && taken.equals(cell.value())
                && sheet.steps().stream()
                        .anyMatch(
                                step -> step.round().isPresent() && step.cells().contains(cell))) {
            return new Paper(exercise, more, sheet);
        }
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
