package org.carryover.marking;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.carryover.structure.End;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Mistake;
import org.carryover.worksheet.Scope;
import org.carryover.worksheet.Value;

/** Tries the mistakes of the skipped cells that lead to a wrong entry. */
final class UpstreamMistakes {
    /** Each further suspect is another chance to fit by luck. */
    private static final int MOST_SUSPECTS = 24;

    private final Cell cell;
    private final OwnNumbers own;
    /** Nearest first. */
    private final Set<Cell> skipped = new LinkedHashSet<>();

    private final List<Cell> inSheetOrder;

    UpstreamMistakes(Cell cell, OwnNumbers own) {
        this.cell = cell;
        this.own = own;
        var queue = new ArrayDeque<>(cell.uses());
        while (!queue.isEmpty()) {
            Cell used = queue.remove();
            if (!own.isEntered(used) && skipped.add(used)) {
                queue.addAll(used.uses());
            }
        }
        inSheetOrder =
                skipped.stream().sorted(Comparator.comparingInt(Cell::index)).toList();
    }

    /** Each mistake made once, then throughout one member, then wherever it can be made. */
    List<Diagnosis> candidates() {
        var made = new LinkedHashMap<List<Object>, Map<Cell, Mistake>>();
        for (Cell suspect : skipped.stream()
                .filter(each -> !each.mistakes().isEmpty())
                .limit(MOST_SUSPECTS)
                .toList()) {
            for (Mistake mistake : suspect.mistakes()) {
                if (mistake.standing() == Mistake.Standing.COMMON) {
                    made.put(List.of(suspect, mistake), Map.of(suspect, mistake));
                }
            }
        }
        for (Map<Cell, Mistake> single : List.copyOf(made.values())) {
            single.forEach((suspect, mistake) -> {
                Object member = suspect.part()
                        .<Object>map(part -> part instanceof End end ? end.member() : part)
                        .orElse(suspect);
                made.computeIfAbsent(List.of(mistake.id(), member), key -> new LinkedHashMap<>())
                        .put(suspect, mistake);
                made.computeIfAbsent(List.of(mistake.id()), key -> new LinkedHashMap<>())
                        .put(suspect, mistake);
            });
        }
        return made.values().stream().distinct().map(this::diagnosis).toList();
    }

    private Diagnosis diagnosis(Map<Cell, Mistake> made) {
        var changed = new HashMap<Cell, Value>();
        Scope scope = used -> changed.getOrDefault(used, own.valueOf(used));
        for (Cell each : inSheetOrder) {
            Mistake mistake = made.get(each);
            changed.put(each, (mistake == null ? each.formula() : mistake.rival()).evaluate(scope));
        }
        var first = Collections.min(
                made.entrySet(), Comparator.comparingInt(entry -> entry.getKey().index()));
        Mistake mistake = first.getValue();
        return new Diagnosis(
                mistake.id(),
                mistake.explanation(),
                first.getKey(),
                cell.formula().evaluate(scope),
                mistake.parts());
    }
}
