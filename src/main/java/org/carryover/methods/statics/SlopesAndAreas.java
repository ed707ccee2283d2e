package org.carryover.methods.statics;

import static org.carryover.worksheet.Formulas.ZERO;
import static org.carryover.worksheet.Formulas.constant;
import static org.carryover.worksheet.Formulas.difference;
import static org.carryover.worksheet.Formulas.isZero;
import static org.carryover.worksheet.Formulas.negative;
import static org.carryover.worksheet.Formulas.power;
import static org.carryover.worksheet.Formulas.product;
import static org.carryover.worksheet.Formulas.quotient;
import static org.carryover.worksheet.Formulas.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.carryover.analysis.Roots;
import org.carryover.methods.bodies.Action;
import org.carryover.methods.bodies.Cut;
import org.carryover.methods.bodies.Greatest;
import org.carryover.methods.bodies.Intensity;
import org.carryover.methods.bodies.LoadCase;
import org.carryover.methods.bodies.Pictures;
import org.carryover.methods.bodies.Portions;
import org.carryover.methods.bodies.Stretch;
import org.carryover.methods.steps.Givens;
import org.carryover.methods.steps.Grid;
import org.carryover.methods.steps.Rivals;
import org.carryover.methods.steps.Sketch;
import org.carryover.structure.Load;
import org.carryover.structure.Member;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Mark;
import org.carryover.worksheet.Mistake;
import org.carryover.worksheet.Panel;
import org.carryover.worksheet.SheetWriter;
import org.carryover.worksheet.Skill;
import org.carryover.worksheet.Symbol;
import org.carryover.worksheet.Table;
import org.carryover.worksheet.Variable;

/** Walks along a straight member: the shear falls by the area of the load, and the moment rises by the area of the shear. */
final class SlopesAndAreas {
    private static final Skill SHEAR = new Skill("statics.skill.load-area");
    private static final Skill MOMENT = new Skill("statics.skill.shear-area");

    private final LoadCase real;
    private final SheetWriter sheet;
    private final List<Stretch> stretches;
    private final Member member;
    private final Grid grid;
    private final List<Mark.Piece> shears = new ArrayList<>();
    private final List<Mark.Piece> moments = new ArrayList<>();
    private Formula shear;
    private Formula moment;

    SlopesAndAreas(LoadCase real, List<Stretch> stretches) {
        this.real = real;
        this.stretches = stretches;
        sheet = real.sheet();
        member = stretches.get(0).member();
        Cut start = Cut.at(real, stretches.get(0).line(), 0, false);
        shear = start.shear();
        moment = start.bending();
        grid = new Grid(sheet.structure(), "areas." + member.leftEnd().id(), "statics.areas.along")
                .column("V₁", Kind.FORCE)
                .column("∫w dx", Kind.FORCE)
                .column("V₂", Kind.FORCE)
                .column("M₁", Kind.MOMENT)
                .column("∫V dx", Kind.MOMENT)
                .column("M₂", Kind.MOMENT);
    }

    void write() {
        Table.Row[] rows = stretches.stream().map(this::row).toArray(Table.Row[]::new);
        Supplier<List<Panel>> figure = () -> List.of(
                Sketch.drawing(
                        "steps.figure.reactions",
                        Pictures.found(real).stream(),
                        Mark.Layer.LOADS,
                        Mark.Layer.POSITIVE_FACES),
                Sketch.drawing("steps.figure.shear", Stream.of(new Mark.Diagram(false, shears))),
                Sketch.drawing("steps.figure.bending", Stream.of(new Mark.Diagram(true, moments))));
        Portions.explain(
                        sheet.step("statics.areas", member.leftEnd().label())
                                .say(
                                        "statics.areas.text",
                                        member.leftEnd().near().name()),
                        stretches)
                .rows(grid.table(), rows)
                .showing(figure);
        boolean peaks = shears.stream()
                .anyMatch(piece -> !Roots.between(
                                Greatest.function(piece.expression()),
                                piece.range().from(),
                                piece.range().to())
                        .isEmpty());
        if (peaks) {
            for (int i = 0; i < stretches.size(); i++) {
                Regions.peaks(
                        sheet,
                        stretches.get(i),
                        shears.get(i).expression(),
                        moments.get(i).expression());
            }
            sheet.step("statics.areas.peak", member.leftEnd().label())
                    .say("statics.areas.peak.text")
                    .showing(figure);
        }
    }

    private Table.Row row(Stretch stretch) {
        Grid.Line line = grid.line(stretch.limits());
        List<Action> here = real.loading().actions().stream()
                .filter(action -> action.on().equals(member) && !(action.source() instanceof Load.Distributed))
                .filter(action -> Math.abs(stretch.line().parameterAt(action.station()) - stretch.from())
                        <= 1e-9 * member.length())
                .toList();
        Formula step = sum(here.stream()
                .map(action -> action.component(stretch.origin().axis().left()))
                .toList());
        Formula jump = sum(here.stream()
                .filter(action -> action.direction() == null)
                .map(Action::size)
                .toList());
        Intensity w = Intensity.on(stretch, real.loading().loads());
        Formula length = stretch.length();
        Formula rise = w.isUniform() ? ZERO : difference(w.atRight(), w.atLeft());
        Cell first = line.put(
                "V₁",
                cell(
                        stretch,
                        "shear-left",
                        "V",
                        "1",
                        new Rivals(sum(shear, step)).or(Mistake.of("jump-left-out", shear, member))));
        Formula area = w.isUniform()
                ? product(w.atLeft(), length)
                : quotient(product(sum(w.atLeft(), w.atRight()), length), 2);
        Cell load = line.put("∫w dx", cell(stretch, "load-area", "W", "", new Rivals(area)));
        Cell last = line.put(
                "V₂",
                cell(
                        stretch,
                        "shear-right",
                        "V",
                        "2",
                        new Rivals(isZero(area) ? first : difference(first, load))
                                .or(Mistake.of("load-area-added", sum(first, load), member))));
        Cell left = line.put(
                "M₁",
                cell(
                        stretch,
                        "moment-left",
                        "M",
                        "1",
                        new Rivals(sum(moment, jump)).or(Mistake.of("jump-left-out", moment, member))));
        Formula trapezoid = isZero(area) ? product(first, length) : quotient(product(sum(first, last), length), 2);
        Cell under = line.put(
                "∫V dx",
                cell(
                        stretch,
                        "shear-area",
                        "A",
                        "",
                        new Rivals(sum(trapezoid, quotient(product(rise, power(length, 2)), 12)))
                                .or(Mistake.of("shear-taken-as-level", product(first, length), member))));
        shear = last;
        moment = line.put("M₂", cell(stretch, "moment-right", "M", "2", new Rivals(sum(left, under))));
        Formula x = difference(Variable.X, Givens.distance("a", stretch.from(), member));
        shears.add(stretch.piece(sum(
                first,
                negative(product(w.atLeft(), x)),
                negative(quotient(product(rise, power(x, 2)), product(constant(2), length))))));
        moments.add(stretch.piece(sum(
                left,
                product(first, x),
                negative(quotient(product(w.atLeft(), power(x, 2)), 2)),
                negative(quotient(product(rise, power(x, 3)), product(constant(6), length))))));
        return line.plain();
    }

    private Cell cell(Stretch stretch, String id, String letter, String end, Rivals formula) {
        boolean force = letter.equals("V") || letter.equals("W");
        return formula.writeTo(sheet.cell(
                        id + "." + stretch.id(),
                        new Symbol(letter, end, stretch.isWholeMember() ? "" : "(" + stretch.number() + ")"),
                        force ? Kind.FORCE : Kind.MOMENT,
                        force ? SHEAR : MOMENT)
                .at(member));
    }
}
