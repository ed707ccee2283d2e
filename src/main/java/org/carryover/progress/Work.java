package org.carryover.progress;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.carryover.marking.Attempt;
import org.carryover.marking.Comma;
import org.carryover.marking.Diagnosis;
import org.carryover.marking.Exercise;
import org.carryover.marking.Guided;
import org.carryover.marking.Judgement;
import org.carryover.marking.Unaided;
import org.carryover.marking.Verdict;
import org.carryover.methods.Methods;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Skill;
import org.carryover.worksheet.Worksheet;

/** The state that a task's actions lead to. It knows nothing of storage. */
final class Work {
    private final Task task;
    private final Comma comma;
    private final Rules rules;
    private final Map<Mode, Attempt> attempts = new EnumMap<>(Mode.class);

    /** The cells of each attempt that have had their say about a skill. */
    private final Map<Mode, Set<String>> counted = new EnumMap<>(Mode.class);

    private Exercise exercise;
    private Worksheet watched;
    private boolean guidedIsFresh = true;

    Work(Task task, Comma comma, Rules rules) {
        this.rules = rules;
        this.task = task;
        this.comma = comma;
        exercise = new Exercise(task.file().problem(), task.method(), task.options(), rules.tolerance());
        watched = exercise.sheet(Map.of());
    }

    Exercise exercise() {
        return exercise;
    }

    Worksheet watched() {
        return watched;
    }

    /** Whether nothing has been done in the guided attempt, so that what it leaves out is still to be settled. */
    boolean guidedIsFresh() {
        return guidedIsFresh;
    }

    /** Empty for watching. */
    Optional<Attempt> attempt(Mode mode) {
        return mode == Mode.WATCH ? Optional.empty() : Optional.of(attempts.computeIfAbsent(mode, this::start));
    }

    private Attempt start(Mode mode) {
        Skill drill = task.drill();
        Attempt attempt = mode == Mode.CHECK
                ? new Unaided(exercise, watched, comma)
                : drill == null
                        ? new Guided(exercise, watched, comma)
                        : Guided.drilling(exercise, comma, drill, task.count());
        attempt.score(rules.scoring());
        if (rules.sealed() && attempt instanceof Unaided test) {
            test.seal();
        }
        return attempt;
    }

    /** Marks what a test has kept. */
    void unseal() {
        if (rules.sealed() && attempt(Mode.CHECK).orElseThrow() instanceof Unaided test) {
            test.unseal();
        }
    }

    /** Returns what was marked. If the options are refused, this throws and nothing changes. */
    List<Marked> apply(Action action) {
        Mode mode = action.mode();
        if (action.type().equals("options")) {
            use(new Exercise(task.file().problem(), Methods.named(action.value()), action.entries()));
            List.of(Mode.values()).forEach(this::restart);
            return List.of();
        }
        if (action.type().equals("restart")) {
            restart(mode);
            return List.of();
        }
        guidedIsFresh &= mode != Mode.GUIDED;
        return attempt(mode).map(attempt -> apply(action, attempt)).orElse(List.of());
    }

    private List<Marked> apply(Action action, Attempt attempt) {
        switch (action.type()) {
            case "enter", "choose" -> {
                return enter(action, attempt);
            }
            case "hint" -> {
                return attempt.sheet().cell(action.value()).stream()
                        .flatMap(cell -> hint(action.mode(), attempt, cell).stream())
                        .toList();
            }
            case "fill" -> attempt.fillRemaining();
            case "convention" -> {
                attempts.put(action.mode(), attempt.inOtherConvention());
                use(attempt.exercise().inOtherConvention());
            }
            default -> {
                if (attempt instanceof Guided guided && action.type().equals("advance")) {
                    guided.advance();
                } else if (attempt instanceof Guided guided && action.type().equals("fade")) {
                    guided.fade(Pattern.compile(",")
                            .splitAsStream(action.value())
                            .filter(key -> !key.isEmpty())
                            .map(Skill::new)
                            .collect(Collectors.toSet()));
                }
            }
        }
        return List.of();
    }

    private List<Marked> enter(Action action, Attempt attempt) {
        var marked = new ArrayList<Marked>();
        if (attempt instanceof Unaided unaided && action.type().equals("enter")) {
            unaided.check(action.entries());
        }
        action.entries()
                .forEach((id, text) -> attempt.sheet()
                        .cell(id)
                        .filter(attempt::isOpen)
                        .ifPresent(cell -> {
                            if (attempt instanceof Guided guided) {
                                guided.enter(
                                        cell,
                                        text,
                                        action.value().isEmpty()
                                                ? rules.tolerance()
                                                : Double.parseDouble(action.value()));
                            } else if (action.type().equals("choose")) {
                                ((Unaided) attempt).choose(cell, text);
                            }
                            attempt.sheet()
                                    .cell(id)
                                    .flatMap(attempt::judgement)
                                    .ifPresent(judgement ->
                                            marked.add(marked(action.mode(), attempt, cell, text, judgement)));
                        }));
        return marked;
    }

    private Marked marked(Mode mode, Attempt attempt, Cell cell, String text, Judgement judgement) {
        Verdict verdict = judgement.verdict();
        boolean counts = (verdict.isAccepted() || verdict == Verdict.WRONG)
                && (cell.choice().isEmpty() || cell.isQuiz())
                && isFirst(mode, cell);
        // A slip in a skipped cell says something about that cell's skill, not about this one's.
        Optional<Diagnosis> cause = judgement.diagnoses().size() == 1
                ? Optional.of(judgement.diagnoses().get(0))
                : Optional.empty();
        return new Marked(
                cell.id(),
                text,
                verdict.id(),
                cause.map(Diagnosis::source).orElse(cell).skill().key(),
                counts ? Boolean.valueOf(verdict.isAccepted() && attempt.hintsAt(cell) == 0) : null,
                cause.map(Diagnosis::id).orElse(""));
    }

    private Optional<Marked> hint(Mode mode, Attempt attempt, Cell cell) {
        int before = attempt.hintsAt(cell);
        attempt.hint(cell);
        return attempt.hintsAt(cell) > before && isFirst(mode, cell)
                ? Optional.of(new Marked(cell.id(), "", "hint", cell.skill().key(), false, ""))
                : Optional.empty();
    }

    private boolean isFirst(Mode mode, Cell cell) {
        return counted.computeIfAbsent(mode, key -> new HashSet<>()).add(cell.id());
    }

    private void restart(Mode mode) {
        attempts.remove(mode);
        counted.remove(mode);
        guidedIsFresh |= mode == Mode.GUIDED;
    }

    private void use(Exercise another) {
        watched = another.sheet(Map.of());
        exercise = another;
    }
}
