package org.carryover.methods.work;

import static org.carryover.worksheet.Formulas.ONE;
import static org.carryover.worksheet.Formulas.quotient;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.carryover.methods.bodies.Ordinates;
import org.carryover.methods.bodies.Shape;
import org.carryover.methods.bodies.Stretch;
import org.carryover.methods.steps.Givens;
import org.carryover.methods.steps.Grid;
import org.carryover.methods.steps.Rivals;
import org.carryover.methods.steps.Sketch;
import org.carryover.structure.Member;
import org.carryover.structure.Text;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Given;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Mistake;
import org.carryover.worksheet.Skill;
import org.carryover.worksheet.Symbol;
import org.carryover.worksheet.Table;

/** Diagram multiplication: one row for each standard shape of M, times the straight m over it. */
record ShapeTable(Tabulation work, Ordinates shaped, Ordinates straight) {
    private static final Skill PRODUCTS = new Skill("work.skill.shape-products");

    void write() {
        List<Shape> shapes = shaped.shapes();
        if (shapes.isEmpty()) {
            return;
        }
        Pairing pairing = work.pairings.get(0);
        boolean alike =
                BendingTable.areAlike(shapes.stream().map(Shape::stretch).toList());
        Kind kind = alike ? Kind.MOMENT_PRODUCT : Kind.WORK;
        String heading = "∫" + pairing.heading(true) + (alike ? " dx" : " dx/EI");
        String portion = Text.of("work.table.portion").plain();
        var grid = new Grid(work.structure, work.id + "shapes", "work.table.shape")
                .column(portion)
                .column("L", Kind.LENGTH)
                .column("h", Kind.MOMENT)
                .column("m₁", Kind.UNIT_MOMENT)
                .column("m₂", Kind.UNIT_MOMENT);
        if (!alike) {
            grid.column("EI", rigidity(shapes.get(0)).measure());
        }
        grid.column(heading, pairing.measure(work.structure, kind));
        var rows = new ArrayList<Table.Row>();
        var products = new ArrayList<Cell>();
        for (Shape shape : shapes) {
            Stretch stretch = shape.stretch();
            Grid.Line line = grid.line(Text.of("bodies.shape", shape.number(), shape.name()))
                    .note(portion, Text.verbatim(stretch.label()));
            line.put("L", work.data("length." + shape.number(), stretch.length()));
            Formula rigidity = alike ? ONE : line.put("EI", work.data("rigidity." + shape.number(), rigidity(shape)));
            Formula left = straight.left(stretch);
            Formula right = straight.right(stretch);
            place(line, "h", shape.height());
            place(line, "m₁", left);
            place(line, "m₂", right);
            Formula integral = shape.times(left, right);
            Member member = stretch.member();
            var rivals = new Rivals(quotient(integral, rigidity))
                    .or(Mistake.of("ordinates-swapped", quotient(shape.times(right, left), rigidity), member));
            if (!alike) {
                rivals.or(Mistake.of(
                        "one-stiffness", quotient(integral, rigidity(shapes.get(0))), member, "EI", stretch.label()));
            }
            Symbol symbol = Symbol.of("(" + heading + ")", String.valueOf(shape.number()));
            products.add(line.put(
                    heading,
                    rivals.writeTo(pairing.cell(work.sheet, "shape." + shape.number(), symbol, kind, PRODUCTS)
                            .at(member))));
            rows.add(line.plain());
        }
        Grid.Line foot = grid.line("Σ");
        work.foot(
                foot,
                heading,
                pairing,
                "integral-sum",
                products,
                alike ? Tabulation.common(rigidity(shapes.get(0))) : ONE);
        rows.add(foot.total());
        work.sheet
                .step("work.bending", work.subject)
                .say("work.shapes.text")
                .sayIf(alike, "work.bending.alike")
                .rows(grid.table(), rows.toArray(Table.Row[]::new))
                .showing(() -> List.of(
                        Sketch.drawing("work.figure.shapes", Stream.of(shaped.parts(Shape::height))),
                        Sketch.drawing("work.figure.virtual-moment", Stream.of(straight.diagram()))));
    }

    private static void place(Grid.Line line, String heading, Formula ordinate) {
        if (ordinate instanceof Cell cell) {
            line.put(heading, cell);
        } else {
            line.note(heading, Text.verbatim("0"));
        }
    }

    private Given rigidity(Shape shape) {
        return Givens.rigidity(work.structure, shape.stretch().member());
    }
}
