package org.carryover.marking;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.carryover.structure.InvalidInput;
import org.carryover.structure.Text;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Polynomial;
import org.carryover.worksheet.Scope;
import org.carryover.worksheet.Unknown;
import org.carryover.worksheet.Value;
import org.jspecify.annotations.Nullable;

/** A pass down a sheet, judging each entry on the numbers above it. It goes only as far as it is asked about. */
final class Marking {
    /** Unknowns that satisfy their equations but lie this far from the solution show that it is ill-conditioned. */
    private static final double FAR = 0.05;

    private final Paper paper;
    private final Match match;
    private final OwnNumbers own;
    private final Diagnoser diagnoser;
    private final Map<Cell, Entry> entries = new HashMap<>();
    private final Map<Cell, Judgement> unreadable = new HashMap<>();
    private final NavigableMap<Integer, Judgement> judgements = new TreeMap<>();
    private final Comma comma;
    private final Set<String> settled;

    /**
     * @param typed by cell id; ids that are not on the sheet are left unjudged
     * @param settled entries that have been found right, and are not judged again
     * @param looksUpstream whether skipped cells were worked out of sight, and so may hold the mistake
     */
    Marking(Paper paper, Map<String, String> typed, Comma comma, Set<String> settled, boolean looksUpstream) {
        this(paper, typed, comma, settled, looksUpstream, paper.exercise.tolerance());
    }

    Marking(
            Paper paper,
            Map<String, String> typed,
            Comma comma,
            Set<String> settled,
            boolean looksUpstream,
            double tolerance) {
        this.paper = paper;
        match = new Match(paper.sheet, tolerance);
        own = new OwnNumbers(paper.sheet);
        diagnoser = new Diagnoser(match, own, looksUpstream);
        this.comma = comma;
        this.settled = settled;
        typed.forEach((id, text) -> paper.sheet.cell(id).ifPresent(cell -> read(cell, text)));
    }

    /** Takes in a new entry, a cleared one (null), or one that has become settled. What follows it is judged afresh. */
    void revise(Cell cell, @Nullable String text) {
        // The unknowns of one system are judged together.
        int from = cell.formula() instanceof Unknown
                ? entries.keySet().stream()
                        .filter(other -> other.formula() instanceof Unknown)
                        .mapToInt(Cell::index)
                        .reduce(cell.index(), Math::min)
                : cell.index();
        own.rubOutFrom(from);
        judgements.tailMap(from).clear();
        entries.remove(cell);
        unreadable.remove(cell);
        if (text != null) {
            read(cell, text);
        }
    }

    /** The whole sheet. */
    Scope numbers() {
        workTo(paper.sheet.cells().size() - 1);
        return own;
    }

    Value valueOf(Cell cell) {
        workTo(cell.index());
        return own.valueOf(cell);
    }

    Optional<Judgement> of(Cell cell) {
        workTo(cell.index());
        return Optional.ofNullable(judgements.get(cell.index()));
    }

    /** Whether later cells are worked from this cell's entry. */
    boolean flows(Cell cell) {
        workTo(cell.index());
        return own.isEntered(cell);
    }

    private void workTo(int index) {
        while (own.size() <= index) {
            Cell cell = paper.sheet.cells().get(own.size());
            Entry entry = entries.get(cell);
            if (entry == null) {
                Optional.ofNullable(unreadable.get(cell)).ifPresent(why -> judgements.put(cell.index(), why));
                own.skip(cell);
            } else {
                record(cell, entry, settled.contains(cell.id()) ? Judgement.of(Verdict.RIGHT) : judge(cell, entry));
            }
        }
    }

    boolean isWrong(Cell cell) {
        return of(cell).filter(judgement -> judgement.verdict() == Verdict.WRONG)
                .isPresent();
    }

    long count(Verdict verdict) {
        workTo(paper.sheet.cells().size() - 1);
        return judgements.values().stream()
                .filter(judgement -> judgement.verdict() == verdict)
                .count();
    }

    Optional<Entry> entry(Cell cell) {
        return Optional.ofNullable(entries.get(cell));
    }

    /** Whether most end moments, and at least two, are the true ones with their signs flipped. */
    boolean flipsMostSigns() {
        List<Cell> telling = entries.keySet().stream()
                .filter(cell -> cell.measure().kind() == Kind.END_MOMENT
                        && cell.choice().isEmpty())
                .filter(cell -> Math.abs(cell.number()) > 0.01 * paper.sheet.sizeOf(Kind.END_MOMENT))
                .toList();
        long flipped = telling.stream()
                .filter(cell -> match.holds(
                        cell, entry(cell).orElseThrow(), cell.value().times(-1)))
                .count();
        return flipped >= 2 && 2 * flipped > telling.size();
    }

    /** Why an alternative is ruled out on the student's own numbers; empty if it is not. */
    Optional<Diagnosis> objection(Cell cell, Value taken) {
        workTo(cell.index() - 1);
        return cell.choice().stream()
                .flatMap(choice -> choice.alternatives().stream())
                .filter(alternative -> taken.equals(new Value.Pick(alternative.id())))
                .flatMap(alternative -> Stream.ofNullable(alternative.objection()))
                .flatMap(objection -> {
                    double measure = objection.measure().evaluate(own).number();
                    double share = measure / objection.reference().evaluate(own).number();
                    Text reason = objection.arguments().isEmpty()
                            ? Text.of(objection.key(), brief(measure), brief(100 * share), 100 * objection.fraction())
                            : new Text(objection.key(), objection.arguments());
                    return share > objection.fraction() * (1 + 1e-9)
                            ? Stream.of(new Diagnosis(objection.id(), reason, cell, taken, List.of()))
                            : Stream.empty();
                })
                .findFirst();
    }

    /** Whether the true numbers would rule this answer out. */
    private static boolean isFalse(Cell quiz, Value taken) {
        return quiz.choice().orElseThrow().alternatives().stream()
                .anyMatch(each -> taken.equals(new Value.Pick(each.id())) && each.objection() != null);
    }

    private static double brief(double number) {
        return Rounding.toThreeFigures(new Value.Scalar(number)).number();
    }

    private void read(Cell cell, String text) {
        try {
            entries.put(cell, paper.read(cell, text, comma));
        } catch (InvalidInput why) {
            unreadable.put(cell, Judgement.of(Verdict.UNREADABLE, why.text()));
        }
    }

    private void record(Cell cell, Entry entry, Judgement judgement) {
        judgements.put(cell.index(), judgement);
        // If a zero with no explanation flowed on, a sheet of zeros would score.
        boolean blank = judgement.verdict() == Verdict.WRONG
                && entry.isZero()
                && judgement.diagnoses().isEmpty();
        if (blank || judgement.verdict() == Verdict.UNREADABLE || cell.choice().isPresent()) {
            own.skip(cell);
        } else {
            own.enter(cell, entry.value(), judgement.verdict());
        }
    }

    private Judgement judge(Cell cell, Entry entry) {
        if (cell.choice().isPresent()) {
            if (cell.isQuiz() && entry.value().equals(cell.value())) {
                return Judgement.of(Verdict.RIGHT);
            }
            return objection(cell, entry.value())
                    .map(why -> Judgement.wrong(cell, List.of(why)))
                    .orElse(Judgement.of(
                            cell.isQuiz() && isFalse(cell, entry.value()) ? Verdict.CARRIED : Verdict.RIGHT));
        }
        if (match.holds(cell, entry, cell.value())) {
            return Judgement.of(Verdict.RIGHT);
        }
        Value worked = cell.formula().evaluate(own);
        Verdict honest = own.followsSlip(cell) ? Verdict.CARRIED : Verdict.RIGHT;
        if (match.holds(cell, entry, worked) || match.holds(cell, entry, worked, Rounding.slack(cell.formula(), own))) {
            return Judgement.of(honest);
        }
        // A slip can leave an equation with no root, or one that only grazes zero.
        if (honest == Verdict.CARRIED
                && cell.formula() instanceof Formula.Root root
                && (Double.isNaN(worked.number()) || Rounding.couldBeZero(root.expression(), entry.value(), own))) {
            return Judgement.of(honest);
        }
        if (isNearerTheLimit(cell, entry)) {
            return Judgement.of(Verdict.RIGHT);
        }
        Optional<Judgement> together = cell.formula() instanceof Unknown unknown && worked instanceof Value.Scalar
                ? together(unknown, entry, worked, honest)
                : Optional.empty();
        if (together.isPresent()) {
            return together.get();
        }
        if (match.isCoarse(cell, entry, cell.value()) || match.isCoarse(cell, entry, worked)) {
            return Judgement.of(Verdict.IMPRECISE);
        }
        Judgement slip = diagnoser.judge(cell, entry);
        return slip.diagnoses().isEmpty() && isCombination(cell, entry) ? Judgement.of(honest) : slip;
    }

    private boolean isCombination(Cell cell, Entry entry) {
        List<Formula> system = cell.algebra().system();
        return !system.isEmpty()
                && Combination.fits(
                        cell,
                        entry.value(),
                        own,
                        paper.sheet.cells().subList(0, cell.index()).stream()
                                .filter(earlier ->
                                        earlier.measure().kind() == Kind.EQUATION && system.contains(earlier.formula()))
                                .map(earlier -> Polynomial.of(own.valueOf(earlier)))
                                .toList());
    }

    /** A student who ran more cycles than the sheet has a better answer than the sheet's. */
    private boolean isNearerTheLimit(Cell cell, Entry entry) {
        return paper.convergedValueOf(cell)
                .filter(limit -> limit instanceof Value.Scalar
                        ? match.holds(
                                cell,
                                entry,
                                limit.plus(cell.value()).over(2),
                                new Value.Scalar(Math.abs(limit.number() - cell.number()) / 2))
                        : match.holds(cell, entry, limit))
                .isPresent();
    }

    private Optional<Judgement> together(Unknown unknown, Entry entry, Value worked, Verdict honest) {
        var values = new HashMap<Integer, Double>();
        boolean afterSlip = false;
        for (var other : entries.entrySet()) {
            if (other.getKey().formula() instanceof Unknown sibling
                    && sibling.equations().equals(unknown.equations())) {
                values.put(sibling.index(), other.getValue().value().number());
                afterSlip |= other.getKey().index() < own.size() && isWrong(other.getKey());
            }
        }
        var system = new Simultaneous(unknown, own, values);
        if (system.satisfiesAll()) {
            boolean far = Math.abs(entry.value().number() - worked.number()) > FAR * Math.abs(worked.number());
            return Optional.of(far ? Judgement.of(honest, Text.of("marking.ill-conditioned")) : Judgement.of(honest));
        }
        return afterSlip && system.satisfiesOne() ? Optional.of(Judgement.of(Verdict.CARRIED)) : Optional.empty();
    }
}
