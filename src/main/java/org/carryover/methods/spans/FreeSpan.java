package org.carryover.methods.spans;

import static org.carryover.worksheet.Formulas.difference;
import static org.carryover.worksheet.Formulas.product;
import static org.carryover.worksheet.Formulas.quotient;
import static org.carryover.worksheet.Formulas.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carryover.methods.bodies.Cut;
import org.carryover.methods.bodies.Framework;
import org.carryover.methods.bodies.LoadCase;
import org.carryover.methods.bodies.Loading;
import org.carryover.methods.bodies.Naming;
import org.carryover.methods.bodies.Ordinates;
import org.carryover.methods.bodies.Pictures;
import org.carryover.methods.bodies.Shape;
import org.carryover.methods.bodies.Stretch;
import org.carryover.methods.steps.Givens;
import org.carryover.methods.steps.Grid;
import org.carryover.methods.steps.Limits;
import org.carryover.methods.steps.Sketch;
import org.carryover.structure.Dimension;
import org.carryover.structure.End;
import org.carryover.structure.Joint;
import org.carryover.structure.Load;
import org.carryover.structure.Member;
import org.carryover.structure.Refusal;
import org.carryover.structure.Structure;
import org.carryover.structure.Support;
import org.carryover.structure.Text;
import org.carryover.structure.Vec;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Given;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Mark;
import org.carryover.worksheet.SheetWriter;
import org.carryover.worksheet.Skill;
import org.carryover.worksheet.Symbol;
import org.carryover.worksheet.Table;

/** A length of beam between two supports, taken as simply supported: its free moment diagram, area and first moments. */
final class FreeSpan {
    private static final Skill AREAS = new Skill("spans.skill.areas");

    /** The left ends of its members, from left to right. */
    final List<End> members;

    final Given length;

    private final SheetWriter sheet;
    private final String prefix;
    private final LoadCase simple;
    private final List<Cell> areas = new ArrayList<>();
    private final List<Cell> centroids = new ArrayList<>();
    private final Ordinates ordinates;

    /** Writes two steps if the span is loaded, and none if it is not. */
    FreeSpan(SheetWriter sheet, List<End> members) {
        this.sheet = sheet;
        this.members = members;
        prefix = "free." + left().near().name() + "." + right().near().name() + ".";
        length = Givens.of(
                Symbol.of("L", label()),
                Kind.LENGTH,
                right().near().at().x() - left().near().at().x(),
                left().member());
        Structure span = alone(sheet.structure());
        simple = new LoadCase(
                sheet, new Framework(span), Loading.of(span), new Naming(prefix, "0", false, Dimension.NONE));
        simple.framework().stages().forEach(simple::solve);
        ordinates = new Ordinates(
                simple,
                members.stream()
                        .flatMap(end -> Stretch.along(span, end, List.of()).stream())
                        .toList());
        if (!span.loads().isEmpty()) {
            sheet.step("spans.free", label())
                    .say("spans.free.text")
                    .showing(() -> List.of(
                            Sketch.drawing(
                                    "spans.figure.simple",
                                    Pictures.found(simple).stream(),
                                    new Mark.Instead(span),
                                    Mark.Layer.LOADS,
                                    Mark.Layer.DIMENSIONS),
                            Sketch.drawing("spans.figure.free", Stream.of(ordinates.diagram()))));
        }
        if (!ordinates.shapes().isEmpty()) {
            table();
        }
    }

    /** Splits a beam at its supports. Overhangs belong to no span. */
    static List<List<End>> between(Structure beam) {
        var spans = new ArrayList<List<End>>();
        for (End end : Limits.spans(beam)) {
            if (beam.supportAt(end.near()).isPresent()) {
                spans.add(new ArrayList<>());
            }
            if (!spans.isEmpty()) {
                spans.get(spans.size() - 1).add(end);
            }
        }
        spans.removeIf(span -> beam.supportAt(span.get(span.size() - 1).far()).isEmpty());
        return spans;
    }

    /** A level beam without hinges, on supports that all hold it up, and with one EI in each span. */
    static void requireScope(Structure beam) {
        Limits.requireBeam(beam);
        Limits.requireRigidSupports(beam);
        Limits.requireHeldLengthwise(beam);
        Limits.requireNoHinges(
                beam,
                end -> beam.endsAt(end.near()).size() > 1
                        || beam.supportAt(end.near())
                                .filter(Support::holdsRotation)
                                .isPresent());
        for (Support support : beam.supports()) {
            if (!support.resists(Vec.UP)) {
                throw new Refusal("spans.not-held-up", support.joint().name());
            }
        }
        for (Load load : beam.loads()) {
            if (load instanceof Load.Temperature
                    || load instanceof Load.Misfit
                    || (load instanceof Load.Settlement moved
                            && moved.direction().x() != 0)) {
                throw new Refusal("spans.strained");
            }
        }
        for (List<End> span : between(beam)) {
            if (span.stream().map(end -> end.member().section().ei()).distinct().count() > 1) {
                throw new Refusal("spans.stepped", span.get(0).near().name());
            }
        }
    }

    End left() {
        return members.get(0);
    }

    End right() {
        return members.get(members.size() - 1).opposite();
    }

    String label() {
        return left().near().name() + right().near().name();
    }

    Formula area() {
        return sum(areas);
    }

    /** The first moment of the free diagram about one of the supports. */
    Formula momentAbout(boolean leftSupport) {
        return sum(IntStream.range(0, areas.size())
                .mapToObj(i ->
                        product(areas.get(i), leftSupport ? centroids.get(i) : difference(length, centroids.get(i))))
                .toList());
    }

    Mark diagram() {
        return ordinates.diagram();
    }

    /** The sagging moment at an end of one of its members: the free moment, and the line between those at the supports. */
    Formula sagging(End end, Formula atLeft, Formula atRight) {
        if (end.equals(left()) || end.equals(right())) {
            return end.equals(left()) ? atLeft : atRight;
        }
        Formula a =
                Givens.distance("a", end.near().at().x() - left().near().at().x(), end.near());
        return sum(
                Cut.at(simple, end).bending(),
                quotient(sum(product(atLeft, difference(length, a)), product(atRight, a)), length));
    }

    /** Loads on the supports' own joints go straight into the supports, or into the moments there. */
    private Structure alone(Structure beam) {
        List<Joint> joints = Stream.concat(members.stream().map(End::near), Stream.of(right().near()))
                .toList();
        List<Member> own = members.stream().map(End::member).toList();
        List<Load> loads = beam.loads().stream()
                .filter(load -> load instanceof Load.OnMember on
                        ? own.contains(on.member())
                        : joints.subList(1, joints.size() - 1).contains(((Load.OnJoint) load).joint()))
                .toList();
        List<Support> supports =
                List.of(Support.of(left().near(), Support.Type.PIN), Support.of(right().near(), Support.Type.ROLLER));
        return new Structure(beam.units(), beam.stiffness(), joints, own, supports, loads);
    }

    private void table() {
        var grid = new Grid(sheet.structure(), prefix + "shapes", "work.table.shape")
                .column("A", Kind.MOMENT_AREA)
                .column("x̄", Kind.LENGTH);
        var rows = new ArrayList<Table.Row>();
        for (Shape shape : ordinates.shapes()) {
            Stretch stretch = shape.stretch();
            Member member = stretch.member();
            String number = String.valueOf(shape.number());
            Grid.Line line = grid.line(Text.of("bodies.shape", shape.number(), shape.name()));
            Formula start = Givens.distance(
                    "a",
                    stretch.line().point(stretch.from()).x()
                            - left().near().at().x(),
                    member);
            areas.add(line.put(
                    "A",
                    shape.areaRivals()
                            .writeTo(sheet.cell(
                                            prefix + "area." + number, Symbol.of("A", number), Kind.MOMENT_AREA, AREAS)
                                    .at(member))));
            centroids.add(line.put(
                    "x̄",
                    shape.centroidRivals(start, left().near())
                            .writeTo(sheet.cell(
                                            prefix + "centroid." + number, Symbol.of("x̄", number), Kind.LENGTH, AREAS)
                                    .at(member))));
            rows.add(line.plain());
        }
        sheet.step("spans.areas", label())
                .say("spans.areas.text", left().near().name())
                .rows(grid.table(), rows.toArray(Table.Row[]::new))
                .showing(() -> List.of(Sketch.drawing(
                        "work.figure.shapes", Stream.of(ordinates.parts(Shape::height)), Mark.Layer.DIMENSIONS)));
    }
}
