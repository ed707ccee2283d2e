package org.carryover.methods.beams;

import static org.carryover.worksheet.Formulas.ZERO;
import static org.carryover.worksheet.Formulas.constant;
import static org.carryover.worksheet.Formulas.difference;
import static org.carryover.worksheet.Formulas.product;
import static org.carryover.worksheet.Formulas.quotient;
import static org.carryover.worksheet.Formulas.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.carryover.methods.bodies.Ordinates;
import org.carryover.methods.bodies.Pictures;
import org.carryover.methods.bodies.Shape;
import org.carryover.methods.bodies.Stretch;
import org.carryover.methods.steps.Givens;
import org.carryover.methods.steps.Grid;
import org.carryover.methods.steps.Rivals;
import org.carryover.methods.steps.Sketch;
import org.carryover.methods.work.Effects;
import org.carryover.structure.Member;
import org.carryover.structure.Text;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Mark;
import org.carryover.worksheet.Measure;
import org.carryover.worksheet.Mistake;
import org.carryover.worksheet.Panel;
import org.carryover.worksheet.Skill;
import org.carryover.worksheet.Symbol;
import org.carryover.worksheet.Table;
import org.carryover.worksheet.Variable;

/** The M/EI diagram in parts, with each part's area and centroid. */
final class Curvatures {
    private static final Skill AREAS = new Skill("beams.skill.areas");
    private static final Skill LEVEL = new Skill("beams.skill.level");

    private record Part(Shape shape, Cell height, Cell area, Cell centroid) {}

    private final BeamLine line;
    private final Ordinates ordinates;
    private final Effects effects;
    private final List<Part> parts = new ArrayList<>();

    /** Writes two steps: the moment diagram, and the table of its parts. */
    Curvatures(BeamLine line) {
        this.line = line;
        effects = new Effects(line.real);
        ordinates = new Ordinates(line.real, line.stretches);
        line.sheet
                .step("beams.diagram")
                .say("energy.diagram.real.text")
                .say("bodies.signs.beam")
                .showing(() -> List.of(
                        Sketch.drawing(
                                "steps.figure.reactions",
                                Pictures.found(line.real).stream(),
                                Mark.Layer.LOADS,
                                Mark.Layer.DIMENSIONS),
                        Sketch.drawing("steps.figure.bending", Stream.of(ordinates.diagram()))));
        String common = line.beam.commonStiffness();
        var grid = new Grid(line.beam, "curvatures", "work.table.shape")
                .column("M/EI", new Measure(Kind.CURVATURE, common, -1))
                .column("A", new Measure(Kind.ROTATION, common, -1))
                .column("x̄", Kind.LENGTH);
        Table.Row[] rows =
                ordinates.shapes().stream().map(shape -> row(grid, shape)).toArray(Table.Row[]::new);
        line.sheet
                .step("beams.parts")
                .say("beams.parts.text", line.spans.get(0).near().name())
                .rows(grid.table(), rows)
                .showing(() -> List.of(
                        Sketch.drawing(
                                "work.figure.shapes", Stream.of(ordinates.parts(Shape::height)), Mark.Layer.DIMENSIONS),
                        panel()));
    }

    /** The area between two values of x. */
    Formula area(double from, double to) {
        return sum(between(from, to).map(part -> part.area).toList());
    }

    /** Its first moment about one of them. */
    Formula moment(double from, double to, BeamLine.Place about) {
        boolean atRight = line.x(about) >= Math.max(from, to);
        return sum(between(from, to)
                .map(part -> product(
                        part.area,
                        atRight
                                ? difference(line.distance(about), part.centroid)
                                : difference(part.centroid, line.distance(about))))
                .toList());
    }

    Mark shapes() {
        return ordinates.parts(shape -> parts.get(shape.number() - 1).height);
    }

    Panel panel() {
        return Sketch.drawing("beams.figure.curvature", Stream.of(shapes()));
    }

    /** From the slope and the deflection at the left of a portion, by the area of M/EI up to a point inside it. */
    ElasticCurve.Turn turn(String id, Stretch stretch, int nth, boolean ofSlope, ElasticCurve curve) {
        var start = new BeamLine.Place(stretch.origin(), stretch.from());
        Formula slopeAtStart = curve.slope(start);
        Formula deflectionAtStart = ofSlope ? ZERO : curve.deflection(start);
        Cell moment = effects.bending(stretch);
        Formula from = constant(stretch.from());
        Formula turned = quotient(
                new Formula.Integral(moment, Variable.X, from, Variable.X),
                Givens.rigidity(line.beam, stretch.member()));
        Cell slope = line.sheet
                .cell(id + ".slope", Symbol.of("θ"), Kind.ROTATION, LEVEL)
                .timesStiffness(-1)
                .over(stretch.range())
                .is(difference(slopeAtStart, turned));
        Cell x = line.sheet
                .cell(id, Symbol.of("x"), Kind.LENGTH, LEVEL)
                .is(new Formula.Root(ofSlope ? moment : slope, stretch.from(), stretch.to(), nth));
        return new ElasticCurve.Turn(
                x,
                ofSlope
                        ? new Formula.At(slope, Variable.X, x)
                        : sum(deflectionAtStart, new Formula.Integral(slope, Variable.X, from, x)));
    }

    private Stream<Part> between(double from, double to) {
        return parts.stream().filter(part -> {
            Stretch stretch = part.shape.stretch();
            double middle = line.head(stretch.origin()) + stretch.middle();
            return Math.min(from, to) < middle && middle < Math.max(from, to);
        });
    }

    private Table.Row row(Grid grid, Shape shape) {
        Stretch stretch = shape.stretch();
        Member member = stretch.member();
        String number = String.valueOf(shape.number());
        Grid.Line row = grid.line(Text.of("bodies.shape", shape.number(), shape.name()));
        Formula common = Givens.rigidity(line.beam, line.spans.get(0).member());
        Cell height = row.put(
                "M/EI",
                new Rivals(quotient(shape.height(), Givens.rigidity(line.beam, member)))
                        .or(Mistake.of(
                                "one-stiffness",
                                quotient(shape.height(), common),
                                member,
                                "EI",
                                member.leftEnd().label()))
                        .writeTo(cell("curvature", "κ", number, Kind.CURVATURE)
                                .timesStiffness(-1)
                                .at(member)));
        var scaled = new Shape(stretch, shape.form(), height, shape.number());
        Cell area = row.put(
                "A",
                scaled.areaRivals()
                        .writeTo(cell("area", "A", number, Kind.ROTATION)
                                .timesStiffness(-1)
                                .at(member)));
        Formula start = line.distance(new BeamLine.Place(stretch.origin(), stretch.from()));
        Cell centroid = row.put(
                "x̄",
                shape.centroidRivals(start, line.spans.get(0).near())
                        .writeTo(cell("centroid", "x̄", number, Kind.LENGTH).at(member)));
        parts.add(new Part(shape, height, area, centroid));
        return row.plain();
    }

    private Cell.Draft cell(String id, String letter, String number, Kind kind) {
        return line.sheet.cell(id + "." + number, Symbol.of(letter, number), kind, AREAS);
    }
}
