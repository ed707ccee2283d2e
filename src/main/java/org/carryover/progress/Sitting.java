package org.carryover.progress;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.carryover.marking.Attempt;
import org.carryover.marking.Exercise;
import org.carryover.worksheet.Skill;
import org.carryover.worksheet.Step;
import org.carryover.worksheet.Worksheet;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.TransactionException;

/** One learner's work on one task, as one browser tab sees it. Every action is stored before its result can be shown. */
public final class Sitting {
    private static final Set<String> ACTIONS =
            Set.of("options", "restart", "convention", "enter", "choose", "advance", "hint", "fill", "fade");

    private final SittingStore store;
    private final SittingStore.Row row;
    private final Supplier<Set<Skill>> mastered;
    private final List<Action> log = new ArrayList<>();
    private Work work;
    private Mode mode;
    private int position;

    Sitting(SittingStore store, SittingStore.Row row, Supplier<Set<Skill>> mastered) {
        this.store = store;
        this.row = row;
        this.mastered = mastered;
        work = new Work(row.task(), row.comma());
        mode = row.task().drill() == null ? row.mode() : Mode.GUIDED;
        position = row.position();
        catchUp();
    }

    public Task task() {
        return row.task();
    }

    public Mode mode() {
        return mode;
    }

    /** Whether the learner has done anything here but watch. */
    public boolean isBegun() {
        return !log.isEmpty();
    }

    public Exercise exercise() {
        return attempt().map(Attempt::exercise).orElse(work.exercise());
    }

    /** Empty while watching. */
    public Optional<Attempt> attempt() {
        return work.attempt(mode);
    }

    public Worksheet sheet() {
        return attempt().map(Attempt::sheet).orElse(work.watched());
    }

    public List<Step> stepsInView() {
        List<Step> all = work.watched().steps();
        return attempt().map(Attempt::steps).orElseGet(() -> all.subList(0, Math.min(position + 1, all.size())));
    }

    /** A drill stays guided. */
    public void switchTo(Mode other) {
        mode = row.task().drill() == null ? other : mode;
        save();
    }

    public void watch(int step) {
        position = Math.max(0, Math.min(step, work.watched().steps().size() - 1));
        save();
    }

    /** Stores where the learner is, and the task itself if this is the first time. */
    public void save() {
        store.save(row, mode, position);
    }

    /** Takes in what another tab has done meanwhile. */
    public void catchUp() {
        for (Action action : store.actions(row, log.size())) {
            work.apply(action);
            log.add(action);
        }
    }

    /**
     * Does something in the present mode, and stores it. An unknown type does nothing.
     *
     * @throws DataAccessException if it could not be stored; then it has not been done either
     */
    public void perform(String type, String value, Map<String, String> entries) {
        if (!ACTIONS.contains(type)
                || (row.task().drill() != null
                        && List.of("options", "convention").contains(type))) {
            return;
        }
        if (mode == Mode.GUIDED
                && work.guidedIsFresh()
                && !List.of("options", "restart").contains(type)) {
            perform(new Action(
                    mode,
                    "fade",
                    mastered.get().stream().map(Skill::key).sorted().collect(Collectors.joining(",")),
                    Map.of()));
        }
        // The browser may ask for the small steps back, but it does not say which to leave out.
        perform(new Action(mode, type, type.equals("fade") ? "" : value, entries));
        if (type.equals("options")) {
            watch(0);
        }
    }

    private void perform(Action action) {
        List<Marked> marked = work.apply(action);
        try {
            store.append(
                    row,
                    log.size(),
                    action,
                    marked,
                    position,
                    attempt().filter(Attempt::isFinished).isPresent());
            log.add(action);
        } catch (DataAccessException | TransactionException failed) {
            work = new Work(row.task(), row.comma());
            log.forEach(work::apply);
            int stored = log.size();
            catchUp();
            if (log.size() == stored) {
                throw failed;
            }
            // Another tab got there first.
            perform(action);
        }
    }
}
