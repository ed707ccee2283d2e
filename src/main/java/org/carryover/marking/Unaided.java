package org.carryover.marking;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Scope;
import org.carryover.worksheet.Step;

/** Check my work: the student fills any cells, and then all are marked together with follow-through. */
public final class Unaided extends Attempt {
    private final Paper blank;
    private MarkedWork work;

    public Unaided(Exercise exercise, Comma comma) {
        super(exercise, comma);
        blank = paper;
        work = new MarkedWork(blank, typed, comma, true);
        learn();
    }

    /** Adds these entries to the earlier ones, and marks them all. A blank entry clears its cell. */
    public void check(Map<String, String> entries) {
        keep(entries);
        for (Cell cell : paper.sheet.cells()) {
            judgement(cell).ifPresent(judgement -> ledger.record(cell, typed(cell), judgement));
        }
    }

    /** Makes a choice that reshapes the sheet, without marking anything new. */
    public void choose(Cell cell, String text) {
        if (cell.choice().isPresent()) {
            typed.put(cell.id(), text);
            update();
        }
    }

    @Override
    public boolean isFinished() {
        return paper.sheet.cells().stream().allMatch(this::knows) && firstSlip().isEmpty();
    }

    public Optional<Cell> firstSlip() {
        return work.firstSlip();
    }

    @Override
    public Scope numbers() {
        return work.marking().numbers();
    }

    @Override
    public List<Step> steps() {
        return paper.sheet.steps();
    }

    @Override
    public Optional<Judgement> judgement(Cell cell) {
        return work.of(cell.id());
    }

    @Override
    public boolean isOpen(Cell cell) {
        return cell.isAsked() && !(filled.contains(cell.id()) && knows(cell));
    }

    @Override
    public boolean flipsMostSigns() {
        return work.flipsMostSigns();
    }

    @Override
    public Unaided inOtherConvention() {
        var other = new Unaided(exercise().inOtherConvention(), comma);
        paper.sheet.cells().forEach(cell -> other.ledger.inherit(ledger, cell, false));
        other.filled.addAll(filled);
        other.check(typed);
        return other;
    }

    private void keep(Map<String, String> entries) {
        entries.forEach((id, text) -> paper.sheet.cell(id).filter(this::isOpen).ifPresent(cell -> typed.put(id, text)));
        typed.values().removeIf(String::isBlank);
        filled.removeAll(typed.keySet());
        update();
    }

    @Override
    void update() {
        work = new MarkedWork(blank, typed, comma, true);
        paper = work.paper();
        learn();
    }

    private void learn() {
        known.clear();
        for (Cell cell : paper.sheet.cells()) {
            known.set(
                    cell.index(),
                    work.marking().flows(cell)
                            || isSupplied(cell)
                            || (cell.isQuiz()
                                    ? judgement(cell)
                                            .filter(given -> given.verdict().isAccepted())
                                            .isPresent()
                                    : cell.choice().isPresent()));
        }
    }

    @Override
    boolean mayFill(Cell cell) {
        return !typed.containsKey(cell.id());
    }

    @Override
    boolean isLeftToDo(Cell cell) {
        return cell.isAsked()
                && cell.choice().isEmpty()
                && !typed.containsKey(cell.id())
                && !filled.contains(cell.id());
    }

    /** Students leave out asides and zeros, so a round counts when half of it is entered and all of that accepted. */
    @Override
    boolean isShownRight(List<Cell> round) {
        List<Cell> asked = round.stream()
                .filter(cell -> cell.isAsked() && cell.choice().isEmpty())
                .toList();
        List<Judgement> judged =
                asked.stream().flatMap(cell -> judgement(cell).stream()).toList();
        return !judged.isEmpty()
                && 2 * judged.size() >= asked.size()
                && judged.stream().allMatch(judgement -> judgement.verdict().isAccepted());
    }
}
