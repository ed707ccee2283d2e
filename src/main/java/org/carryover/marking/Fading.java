package org.carryover.marking;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Skill;
import org.carryover.worksheet.Step;
import org.carryover.worksheet.Worksheet;

/**
 * The small steps that a student who has mastered their skills works on paper. Each leads to a result nearby that is still
 * asked for, and comes into view once that result is right.
 */
final class Fading {
    private static final Pattern RESULT = Pattern.compile("(moment|axial|reaction|find|degree)\\..*");

    private Fading() {}

    /** For each such step, its result. */
    static Map<Cell, Cell> on(Worksheet sheet, Set<Skill> mastered) {
        var results = new HashMap<Cell, Cell>();
        List<Step> steps = sheet.steps();
        for (int i = mastered.isEmpty() ? -1 : steps.size() - 1; i >= 0; i--) {
            List<Cell> near = steps.subList(i, Math.min(i + 2, steps.size())).stream()
                    .flatMap(step -> step.cells().stream())
                    .toList();
            for (int j = steps.get(i).cells().size() - 1; j >= 0; j--) {
                Cell cell = near.get(j);
                if (cell.isAsked()
                        && cell.choice().isEmpty()
                        && mastered.contains(cell.skill())
                        && !RESULT.matcher(cell.id()).matches()) {
                    resultOf(cell, near.subList(j + 1, near.size()), results.keySet())
                            .ifPresent(result -> results.put(cell, result));
                }
            }
        }
        return results;
    }

    /** The last cell that uses it. A choice is made on the values before it, so none may come between. */
    private static Optional<Cell> resultOf(Cell step, List<Cell> later, Set<Cell> faded) {
        var reached = new HashSet<>(Set.of(step));
        Cell result = null;
        for (Cell cell :
                later.stream().takeWhile(each -> each.choice().isEmpty()).toList()) {
            if (!Collections.disjoint(cell.uses(), reached)) {
                if (!cell.isAsked()) {
                    reached.add(cell);
                } else if (!faded.contains(cell)) {
                    result = cell;
                }
            }
        }
        return Optional.ofNullable(result);
    }
}
