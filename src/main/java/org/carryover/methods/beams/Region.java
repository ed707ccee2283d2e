package org.carryover.methods.beams;

import static org.carryover.worksheet.Formulas.product;
import static org.carryover.worksheet.Formulas.sum;

import java.util.List;
import org.carryover.methods.bodies.Cut;
import org.carryover.methods.bodies.Pictures;
import org.carryover.methods.bodies.Stretch;
import org.carryover.methods.steps.Rivals;
import org.carryover.methods.steps.Sketch;
import org.carryover.structure.Joint;
import org.carryover.worksheet.Calculus;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Mark;
import org.carryover.worksheet.Mistake;
import org.carryover.worksheet.SheetWriter;
import org.carryover.worksheet.Skill;
import org.carryover.worksheet.Symbol;
import org.carryover.worksheet.Variable;

/** One length of a beam with one expression for M, and that expression's two integrals. v is upwards. */
record Region(Stretch stretch, int number, Cell.Range range, Cell moment, Cell slope, Cell deflection) {
    static final Skill INTEGRATE = new Skill("beams.skill.integrate");

    private static final Skill MOMENT = new Skill("beams.skill.moment");

    static Region write(BeamLine line, Stretch stretch, int number) {
        SheetWriter sheet = line.sheet;
        double head = line.head(stretch.origin());
        var range = new Cell.Range(head + stretch.from(), head + stretch.to());
        String index = String.valueOf(number);
        Cell moment = Cut.within(line.real, stretch, head)
                .bendingRivals(1)
                .writeTo(sheet.cell("region." + number + ".moment", Symbol.of("M", index), Kind.MOMENT, MOMENT)
                        .at(stretch.member())
                        .over(range));
        Cell slope = integrated(moment, constantOf(number, 1), stretch)
                .writeTo(sheet.cell("region." + number + ".slope", Symbol.of("EIθ", index), Kind.MOMENT_AREA, INTEGRATE)
                        .over(range));
        Cell deflection = integrated(slope, constantOf(number, 2), stretch)
                .writeTo(sheet.cell(
                                "region." + number + ".deflection",
                                Symbol.of("EIv", index),
                                Kind.FIRST_MOMENT,
                                INTEGRATE)
                        .over(range));
        Joint origin = line.spans.get(0).near();
        sheet.step("beams.region", number)
                .say(
                        "beams.region.text",
                        origin.name(),
                        constantOf(number, 1).name(),
                        constantOf(number, 2).name())
                .sayIf(number == 1, "beams.region.signs")
                .showing(() -> List.of(Sketch.drawing(
                        "statics.figure.cut",
                        Pictures.found(line.real).stream(),
                        Mark.Layer.LOADS,
                        new Mark.Reach(line.spans.get(0), range),
                        Mark.Layer.DIMENSIONS)));
        return new Region(stretch, number, range, moment, slope, deflection);
    }

    /** The first or the second constant of integration of a region: C1 and C2, then C3 and C4. */
    static Variable constantOf(int region, int which) {
        return new Variable(Symbol.of("C", String.valueOf(2 * region - 2 + which)));
    }

    private static Rivals integrated(Cell integrand, Variable constant, Stretch stretch) {
        Formula integral = new Calculus.Antiderivative(integrand);
        return new Rivals(sum(integral, constant))
                .or(Mistake.of("constant-left-out", integral, stretch.member(), constant.name())
                        .rare())
                .or(Mistake.of("power-not-divided", sum(product(integrand, Variable.X), constant), stretch.member())
                        .rare());
    }
}
