package org.carryover.methods.distribution;

import static org.carryover.worksheet.Formulas.constant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.carryover.methods.steps.Grid;
import org.carryover.structure.Text;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Panel;
import org.carryover.worksheet.SheetWriter;
import org.carryover.worksheet.Skill;
import org.carryover.worksheet.Symbol;
import org.carryover.worksheet.Value;

/** Follows a deliberate slip through Kani's cycles. They are linear, so what is left of it gives no answer away. */
final class Healing {
    private static final Skill SKILL = new Skill("kani.skill.healing");
    private static final double SLIP = 10;
    private static final int MOST_CYCLES = 5;

    private Healing() {}

    /** Writes a step if there are cycles to heal in. The slip is in the very first sum. */
    static void write(SheetWriter sheet, List<List<Cell>> cycles) {
        if (cycles.size() < 2) {
            return;
        }
        Cell slipped = cycles.get(0).get(0);
        var values = new HashMap<Cell, Value>(Map.of(slipped, slipped.value().plus(new Value.Scalar(SLIP))));
        var grid = new Grid(sheet.structure(), "healing", "kani.healing.cycle");
        var line = grid.line(Text.of("kani.healing.error"));
        var errors = new ArrayList<Formula>();
        for (List<Cell> cycle : cycles.subList(0, Math.min(MOST_CYCLES, cycles.size()))) {
            double error = 0;
            for (Cell cell : cycle) {
                if (!cell.equals(slipped)) {
                    values.put(cell, cell.formula().evaluate(used -> values.getOrDefault(used, used.value())));
                }
                error = Math.max(
                        error, Math.abs(values.getOrDefault(cell, cell.value()).number() - cell.number()));
            }
            String number = String.valueOf(errors.size() + 1);
            grid.column(number);
            errors.add(line.put(
                    number,
                    sheet.cell("slip." + number, Symbol.of("e", number), Kind.NUMBER, SKILL)
                            .supplied(constant(error))));
        }
        sheet.step("kani.healing")
                .say("kani.healing.text", SLIP)
                .rows(grid.table(), line.plain())
                .showing(() -> List.of(new Panel.Convergence(Text.of("kani.figure.slip"), errors)));
    }
}
