package org.carryover.methods.force;

import static org.carryover.worksheet.Formulas.difference;
import static org.carryover.worksheet.Formulas.isZero;
import static org.carryover.worksheet.Formulas.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.carryover.methods.bodies.Link;
import org.carryover.methods.steps.Rivals;
import org.carryover.structure.Text;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Mistake;
import org.carryover.worksheet.Panel;
import org.carryover.worksheet.SheetWriter;
import org.carryover.worksheet.Skill;
import org.carryover.worksheet.Symbol;
import org.carryover.worksheet.Unknown;
import org.carryover.worksheet.Variable;

/** The equations that put the primary structure back together, and their solution. */
final class Compatibility {
    private static final Skill EQUATIONS = new Skill("force.skill.equations");
    private static final Skill SOLVING = new Skill("force.skill.solving");
    private static final int MOST_SOLVED_BY_HAND = 4;

    private final SheetWriter sheet;
    private final Primary primary;
    private final List<Formula> equations = new ArrayList<>();

    Compatibility(SheetWriter sheet, Primary primary) {
        this.sheet = sheet;
        this.primary = primary;
    }

    /**
     * Writes the next redundant's equation: its movement equals that of its support.
     *
     * @param more rivals of that movement
     */
    void add(Formula movement, Symbol name, List<Mistake> more) {
        Link link = primary.redundants.get(equations.size());
        Formula settled = primary.movementAt(link);
        var rivals = new Rivals(difference(movement, settled))
                .or(Mistake.of("settlement-side", sum(movement, settled), link.part()))
                .or(Mistake.of("settlement-left-out", movement, link.part()));
        more.forEach(mistake -> rivals.or(mistake.within(rival -> difference(rival, settled))));
        equations.add(
                rivals.writeTo(sheet.cell("compatibility." + (equations.size() + 1), name, Kind.EQUATION, EQUATIONS)
                        .at(link.part())));
    }

    boolean hasMovingSupport() {
        return primary.redundants.stream().anyMatch(link -> !isZero(primary.movementAt(link)));
    }

    /** Writes one step. */
    List<Cell> solve() {
        List<Variable> unknowns =
                IntStream.range(0, equations.size()).mapToObj(Primary::variable).toList();
        var values = new ArrayList<Cell>();
        for (int i = 0; i < unknowns.size(); i++) {
            Link link = primary.redundants.get(i);
            values.add(sheet.cell(
                            "x." + (i + 1),
                            unknowns.get(i).symbol(),
                            link.isMoment() ? Kind.MOMENT : Kind.FORCE,
                            SOLVING)
                    .at(link.part())
                    .write(new Unknown(equations, unknowns, i), unknowns.size() <= MOST_SOLVED_BY_HAND));
        }
        if (!values.isEmpty()) {
            sheet.step("force.solve")
                    .say("force.solve.text")
                    .showing(() -> List.of(new Panel.Drawing(Text.of("force.primary"), primary.withRedundants())));
        }
        return values;
    }
}
