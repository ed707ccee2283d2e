package org.carryover.methods.loads;

import static org.carryover.worksheet.Formulas.ZERO;
import static org.carryover.worksheet.Formulas.constant;
import static org.carryover.worksheet.Formulas.isZero;
import static org.carryover.worksheet.Formulas.product;
import static org.carryover.worksheet.Formulas.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.carryover.methods.steps.Rivals;
import org.carryover.structure.Drill;
import org.carryover.structure.Text;
import org.carryover.worksheet.Calculus;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Formulas;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Panel;
import org.carryover.worksheet.SheetWriter;
import org.carryover.worksheet.Skill;
import org.carryover.worksheet.Symbol;

/** The seven combinations for strength design, and which of them governs. */
public final class LoadCombinations extends LoadMethod {
    private static final Skill SKILL = new Skill("loads.skill.combinations");

    @Override
    public String id() {
        return "load-combinations";
    }

    @Override
    protected boolean takes(Drill drill) {
        return drill instanceof Drill.Combinations;
    }

    @Override
    void write(SheetWriter sheet, Drill drill) {
        Map<String, Double> effects = ((Drill.Combinations) drill).effects();
        List<Cell> stated = effects.entrySet().stream()
                .map(effect -> sheet.cell(
                                "effect." + effect.getKey(),
                                Symbol.of(
                                        effect.getKey().substring(0, 1),
                                        effect.getKey().substring(1)),
                                Kind.FORCE,
                                SKILL)
                        .supplied(constant(effect.getValue())))
                .toList();
        sheet.step("distribution.problem")
                .say("loads.combinations.text")
                .showing(() -> List.of(
                        new Panel.Bars(Text.of("loads.figure.effects"), List.copyOf(effects.keySet()), stated)));
        Function<String, Formula> effect = sort -> effects.containsKey(sort)
                ? stated.get(List.copyOf(effects.keySet()).indexOf(sort))
                : ZERO;
        List<Formula> right = combinations(effect, LoadCombinations::greatest, 0.9);
        List<Formula> added = combinations(effect, Formulas::sum, 0.9);
        List<Formula> heavy = combinations(effect, LoadCombinations::greatest, 1.2);
        var totals = new ArrayList<Cell>();
        for (int i = 0; i < right.size(); i++) {
            totals.add(new Rivals(right.get(i))
                    .or(slip("alternatives-added", added.get(i)))
                    .or(slip("dead-load-factor", heavy.get(i)))
                    .writeTo(sheet.cell(
                            "combination." + (i + 1), Symbol.of("U", String.valueOf(i + 1)), Kind.FORCE, SKILL)));
        }
        Supplier<List<Panel>> chart = () -> List.of(new Panel.Bars(
                Text.of("loads.combinations"),
                totals.stream().map(total -> total.symbol().subscript()).toList(),
                totals));
        sheet.step("loads.combinations").say("loads.combinations.list").showing(chart);
        Formula greatest = new Calculus.Extreme(true, List.copyOf(totals));
        new Rivals(greatest)
                .or(slip("unfactored", sum(stated)))
                .writeTo(sheet.cell("governing", Symbol.of("U", "max"), Kind.FORCE, SKILL));
        boolean reverses = effects.values().stream().anyMatch(value -> value < 0);
        if (reverses) {
            sheet.cell("least", Symbol.of("U", "min"), Kind.FORCE, SKILL)
                    .is(new Calculus.Extreme(false, List.copyOf(totals)));
        }
        sheet.step("loads.governing")
                .say("loads.governing.text")
                .sayIf(reverses, "loads.governing.least")
                .showing(chart);
    }

    private static List<Formula> combinations(
            Function<String, Formula> effect, Function<List<Formula>, Formula> either, double lightDead) {
        BiFunction<Double, String, Formula> times = (factor, sort) -> product(constant(factor), effect.apply(sort));
        Formula roof = either.apply(Stream.of("Lr", "S", "R").map(effect).toList());
        Formula dead = times.apply(1.2, "D");
        Formula live = effect.apply("L");
        return List.of(
                times.apply(1.4, "D"),
                sum(dead, times.apply(1.6, "L"), product(constant(0.5), roof)),
                sum(dead, product(constant(1.6), roof), either.apply(List.of(live, times.apply(0.5, "W")))),
                sum(dead, effect.apply("W"), live, product(constant(0.5), roof)),
                sum(times.apply(lightDead, "D"), effect.apply("W")),
                sum(dead, effect.apply("E"), live, times.apply(0.2, "S")),
                sum(times.apply(lightDead, "D"), effect.apply("E")));
    }

    private static Formula greatest(List<Formula> alternatives) {
        List<Formula> present =
                alternatives.stream().filter(each -> !isZero(each)).toList();
        return present.size() > 1 ? new Calculus.Extreme(true, present) : sum(present);
    }
}
