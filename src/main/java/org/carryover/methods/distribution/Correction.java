package org.carryover.methods.distribution;

import static org.carryover.worksheet.Formulas.difference;
import static org.carryover.worksheet.Formulas.product;
import static org.carryover.worksheet.Formulas.quotient;
import static org.carryover.worksheet.Formulas.sum;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.carryover.methods.steps.Sketch;
import org.carryover.structure.End;
import org.carryover.structure.Text;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Mistake;
import org.carryover.worksheet.SheetWriter;
import org.carryover.worksheet.Skill;
import org.carryover.worksheet.Symbol;
import org.carryover.worksheet.Table;
import org.carryover.worksheet.Unknown;
import org.carryover.worksheet.Variable;

/** Scales the assumed sways until they cancel the holding forces, and adds them to the held frame. */
final class Correction {
    private static final Skill FACTOR = new Skill("distribution.skill.correction");
    private static final Skill SUPERPOSE = new Skill("distribution.skill.superposition");

    /** One table's end moments, and the forces at the props that go with them. */
    record Case(Loading loading, Distribution.Result moments, List<Cell> forces) {}

    private Correction() {}

    static List<Cell> factors(SheetWriter sheet, Case held, List<Case> swayed) {
        List<Cell> factors =
                swayed.size() == 1 ? List.of(ratio(sheet, held, swayed.get(0))) : simultaneous(sheet, held, swayed);
        sheet.step(swayed.size() == 1 ? "distribution.correction" : "distribution.correction.several")
                .say(swayed.size() == 1 ? "distribution.correction.text" : "distribution.correction.several.text")
                .showing(() -> List.of(Sketch.loaded()));
        return factors;
    }

    static Distribution.Result superpose(
            SheetWriter sheet, Scheme whole, Case held, List<Case> swayed, List<Cell> factors) {
        var rows = new ArrayList<>(
                List.of(whole.row(held.loading.title(), Table.Style.PLAIN, held.moments.moments(), List.of())));
        double residual = held.moments.residual();
        for (int i = 0; i < swayed.size(); i++) {
            rows.add(whole.row(
                    swayed.get(i).loading.title(),
                    Table.Style.PLAIN,
                    swayed.get(i).moments.moments(),
                    List.of()));
            residual +=
                    Math.abs(factors.get(i).number()) * swayed.get(i).moments.residual();
        }
        var moments = new LinkedHashMap<End, Cell>();
        for (End end : whole.ends()) {
            Cell atRest = held.moments.at(end);
            Formula sway = sum(IntStream.range(0, swayed.size())
                    .mapToObj(i -> product(factors.get(i), swayed.get(i).moments.at(end)))
                    .toList());
            moments.put(
                    end,
                    sheet.cell("moment." + end.id(), Symbol.of("M", end.label()), Kind.END_MOMENT, SUPERPOSE)
                            .at(end)
                            .mistake(Mistake.of(
                                    "correction-left-out",
                                    sum(
                                            atRest,
                                            sum(swayed.stream()
                                                    .map(each -> each.moments.at(end))
                                                    .toList())),
                                    end))
                            .mistake(Mistake.of("correction-sign", difference(atRest, sway), end))
                            .write(
                                    sum(atRest, sway),
                                    !whole.staysFree(end) && !whole.overhangs.contains(end.member())));
        }
        rows.add(whole.row(Text.of("distribution.row.final"), Table.Style.TOTAL, moments, List.of()));
        sheet.step("distribution.superposition")
                .say("distribution.superposition.text")
                .rows(whole.table("superposition"), rows.toArray(Table.Row[]::new))
                .showing(() -> Pictures.moments(whole.structure, List.of(), whole.settings.convention(), moments));
        return new Distribution.Result(moments, residual);
    }

    private static Cell ratio(SheetWriter sheet, Case held, Case swayed) {
        Cell holding = held.forces.get(0);
        Cell swaying = swayed.forces.get(0);
        return sheet.cell("correction.1", Symbol.of("c"), Kind.NUMBER, FACTOR)
                .mistake(Mistake.of(
                        "ratio-upside-down",
                        quotient(swaying, holding),
                        held.loading.props().get(0).joint()))
                .is(quotient(holding, swaying));
    }

    private static List<Cell> simultaneous(SheetWriter sheet, Case held, List<Case> swayed) {
        List<Variable> unknowns = IntStream.rangeClosed(1, swayed.size())
                .mapToObj(j -> new Variable(Symbol.of("c", String.valueOf(j))))
                .toList();
        var equations = new ArrayList<Formula>();
        for (int i = 0; i < swayed.size(); i++) {
            int prop = i;
            Formula pushed = sum(IntStream.range(0, swayed.size())
                    .mapToObj(j -> product(swayed.get(j).forces.get(prop), unknowns.get(j)))
                    .toList());
            equations.add(
                    sheet.cell("correction-equation." + (i + 1), Symbol.of("prop " + (i + 1)), Kind.EQUATION, FACTOR)
                            .is(difference(pushed, held.forces.get(i))));
        }
        return IntStream.range(0, swayed.size())
                .mapToObj(
                        j -> sheet.cell("correction." + (j + 1), unknowns.get(j).symbol(), Kind.NUMBER, FACTOR)
                                .is(new Unknown(equations, unknowns, j)))
                .toList();
    }
}
