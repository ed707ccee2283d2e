package org.carryover.marking;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.carryover.structure.InvalidInput;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Value;
import org.carryover.worksheet.Worksheet;
import org.jspecify.annotations.Nullable;

/**
 * Work that is handed in whole. It rarely states its choices, so they are read from it: a table that runs on or stops
 * short, another order of release, another assumed size.
 */
public final class MarkedWork {
    private static final int MOST_TRIALS = 300;

    private final Map<String, String> typed;
    private final Comma comma;
    private final boolean sawChoices;
    private final Map<String, Judgement> overruled = new HashMap<>();
    private Paper paper;
    private Marking marking;
    private int trials;

    /** The entries that cannot be read on the sheet as it stands. Another choice must not add to them. */
    private long unreadable;

    /** @param typed entries by cell id, exactly as typed */
    public MarkedWork(Exercise exercise, Map<String, String> typed, Comma comma) {
        this(new Paper(exercise, Map.of()), typed, comma, false);
    }

    /** @param sawChoices whether the student had the sheet's own choices in view, and so worked to them */
    MarkedWork(Paper blank, Map<String, String> typed, Comma comma, boolean sawChoices) {
        this.sawChoices = sawChoices;
        this.typed = Map.copyOf(typed);
        this.comma = comma;
        paper = blank;
        do {
            takeStatedChoices();
            marking = mark(paper);
        } while (adoptBetterChoice());
    }

    public Worksheet sheet() {
        return paper.sheet;
    }

    /** The verdict on a cell; empty if it was skipped.
     *
     * @throws InvalidInput naming the nearest cell, if the sheet has none with this id */
    public Optional<Judgement> of(String cellId) {
        return Optional.ofNullable(overruled.get(cellId)).or(() -> marking.of(paper.cell(cellId)));
    }

    public Optional<Cell> firstSlip() {
        return paper.sheet.cells().stream()
                .filter(cell -> of(cell.id())
                        .filter(judgement -> judgement.verdict() == Verdict.WRONG)
                        .isPresent())
                .findFirst();
    }

    /** Whether the work seems to take end moments as positive the other way. */
    public boolean flipsMostSigns() {
        return marking.flipsMostSigns();
    }

    Paper paper() {
        return paper;
    }

    Marking marking() {
        return marking;
    }

    private Marking mark(Paper on) {
        return new Marking(on, typed, comma, Set.of(), true);
    }

    private void takeStatedChoices() {
        for (int i = 0; i < paper.sheet.cells().size(); i++) {
            Cell cell = paper.sheet.cells().get(i);
            String text = typed.get(cell.id());
            if (text != null && cell.choice().isPresent() && !cell.isQuiz() && !paper.choices.containsKey(cell.id())) {
                try {
                    paper = paper.choosing(
                            cell,
                            Entry.read(text, cell, paper.sheet.structure(), comma)
                                    .value());
                } catch (InvalidInput notAllowed) {
                    overruled.put(cell.id(), Judgement.of(Verdict.UNREADABLE, notAllowed.text()));
                }
            }
        }
    }

    /** Tries the unstated choices, and keeps the one change that explains most. */
    private boolean adoptBetterChoice() {
        unreadable = marking.count(Verdict.UNREADABLE);
        long least = misfit(paper, marking);
        Paper best = paper;
        Cell changed = null;
        for (LikelyChoices.Change change :
                new LikelyChoices(paper.sheet, marking, typed.keySet()).changes(sawChoices)) {
            Paper trial = least == 0 ? null : tried(change.cell(), change.taken());
            if (trial != null) {
                // One entry may fit some assumed size, or a ruled-out choice, by luck. So those must explain two.
                boolean farFetched = change.taken() instanceof Value.Scalar
                        || marking.objection(change.cell(), change.taken()).isPresent();
                long misfit = misfit(trial, mark(trial)) + (farFetched ? 1 : 0);
                if (misfit < least) {
                    least = misfit;
                    best = trial;
                    changed = change.cell();
                }
            }
        }
        if (changed != null) {
            overruleIfObjected(best, best.cell(changed.id()));
            paper = best;
        }
        return changed != null;
    }

    /** Null if the choice is not allowed, or drops cells that were entered. */
    private @Nullable Paper tried(Cell cell, Value other) {
        if (++trials > MOST_TRIALS) {
            return null;
        }
        try {
            Paper trial = paper.choosing(cell, other);
            return missing(trial) > missing(paper) ? null : trial;
        } catch (InvalidInput notAllowed) {
            return null;
        }
    }

    /** A choice that explains the work but is itself ruled out is the slip. It is told at the first entry it spoils. */
    private void overruleIfObjected(Paper trial, Cell choice) {
        Marking after = mark(trial);
        after.objection(choice, choice.value()).ifPresent(why -> {
            Judgement next = Judgement.wrong(choice, List.of(why));
            for (Cell cell : paper.sheet.cells()) {
                if (marking.isWrong(cell)
                        && trial.sheet
                                .cell(cell.id())
                                .filter(same -> !after.isWrong(same))
                                .isPresent()) {
                    overruled.put(cell.id(), next);
                    next = Judgement.of(Verdict.CARRIED);
                }
            }
        });
    }

    private long misfit(Paper on, Marking marked) {
        return missing(on) * (typed.size() + 1)
                + marked.count(Verdict.WRONG)
                + marked.count(Verdict.UNREADABLE)
                - unreadable;
    }

    private long missing(Paper on) {
        return typed.keySet().stream().filter(id -> on.sheet.cell(id).isEmpty()).count();
    }
}
