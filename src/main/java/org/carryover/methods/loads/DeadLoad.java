package org.carryover.methods.loads;

import static org.carryover.worksheet.Formulas.constant;
import static org.carryover.worksheet.Formulas.product;
import static org.carryover.worksheet.Formulas.sum;

import java.util.ArrayList;
import java.util.List;
import org.carryover.methods.steps.Rivals;
import org.carryover.structure.Drill;
import org.carryover.structure.Text;
import org.carryover.structure.Vec;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Given;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Panel;
import org.carryover.worksheet.SheetWriter;
import org.carryover.worksheet.Skill;
import org.carryover.worksheet.Step;
import org.carryover.worksheet.Symbol;

/** The line load on a beam from the weight of the floor and the walls that it carries. */
public final class DeadLoad extends LoadMethod {
    private static final Skill LAYERS = new Skill("loads.skill.layers");
    private static final Skill LINE = new Skill("loads.skill.line-load");

    @Override
    public String id() {
        return "dead-load";
    }

    @Override
    protected boolean takes(Drill drill) {
        return drill instanceof Drill.DeadLoad;
    }

    @Override
    void write(SheetWriter sheet, Drill drill) {
        var floor = (Drill.DeadLoad) drill;
        Panel section = section(sheet, floor);
        Step.Draft problem =
                sheet.step("distribution.problem").say("loads.dead.text", amount(sheet, floor.width(), Kind.LENGTH));
        floor.layers()
                .forEach(layer -> problem.say(
                        layer.thickness() == 0 ? "loads.dead.sheet" : "loads.dead.layer",
                        layer.name(),
                        amount(sheet, layer.density(), layer.thickness() == 0 ? Kind.PRESSURE : Kind.DENSITY),
                        amount(sheet, layer.thickness(), Kind.LENGTH)));
        floor.solids()
                .forEach(solid -> problem.say(
                        "loads.dead.solid",
                        solid.name(),
                        amount(sheet, solid.density(), Kind.DENSITY),
                        amount(sheet, solid.thickness(), Kind.LENGTH),
                        amount(sheet, solid.height(), Kind.LENGTH)));
        problem.showing(() -> List.of(section));

        Cell pressure = pressure(sheet, floor.layers());
        sheet.step("loads.dead.area").say("loads.dead.area.text").showing(() -> List.of(section));

        Given width = given("b", "", Kind.LENGTH, floor.width());
        var parts = new ArrayList<>(List.of(new Rivals(product(pressure, width))
                .or(slip("width-left-out", pressure))
                .writeTo(sheet.cell("floor-load", Symbol.of("w", "floor"), Kind.INTENSITY, LINE))));
        for (Drill.Weight solid : floor.solids()) {
            Formula face = product(
                    given("γ", "", Kind.DENSITY, solid.density()), given("t", "", Kind.LENGTH, solid.thickness()));
            Formula weight = product(face, given("h", "", Kind.LENGTH, solid.height()));
            parts.add(new Rivals(weight)
                    .or(slip("solid-spread", product(weight, width), solid.name()))
                    .writeTo(sheet.cell("solid." + parts.size(), Symbol.of("w", solid.name()), Kind.INTENSITY, LINE)));
        }
        sheet.cell("line-load", Symbol.of("w"), Kind.INTENSITY, LINE).is(sum(parts));
        sheet.step("loads.dead.line")
                .say("loads.dead.line.text")
                .showing(() -> List.of(
                        section,
                        new Panel.Bars(
                                Text.of("loads.figure.shares"),
                                parts.stream()
                                        .map(part -> part.symbol().subscript())
                                        .toList(),
                                parts)));
    }

    private static Cell pressure(SheetWriter sheet, List<Drill.Weight> layers) {
        var weights = new ArrayList<Cell>();
        for (Drill.Weight layer : layers) {
            Cell.Draft draft =
                    sheet.cell("layer." + (weights.size() + 1), Symbol.of("p", layer.name()), Kind.PRESSURE, LAYERS);
            Given density = given("γ", "", Kind.DENSITY, layer.density());
            weights.add(
                    layer.thickness() == 0
                            ? draft.supplied(constant(layer.density()))
                            : new Rivals(product(density, given("t", "", Kind.LENGTH, layer.thickness())))
                                    .or(slip("thickness-left-out", density))
                                    .writeTo(draft));
        }
        return sheet.cell("pressure", Symbol.of("p"), Kind.PRESSURE, LAYERS).is(sum(weights));
    }

    /** Not to scale: thin layers could not be seen. */
    private static Panel section(SheetWriter sheet, Drill.DeadLoad floor) {
        var outlines = new ArrayList<Panel.Outline>();
        var labels = new ArrayList<Panel.Label>();
        double y = 0;
        for (Drill.Weight layer : floor.layers()) {
            double thickness = layer.thickness() == 0 ? 0.3 : 0.8;
            y -= thickness;
            outlines.add(box(layer.thickness() == 0 ? Panel.Ink.SOLID : Panel.Ink.SHADED, -5, y, 10, thickness));
            labels.add(new Panel.Label(new Vec(5, y + thickness / 2), Vec.RIGHT, Text.verbatim(layer.name())));
        }
        double top = 0;
        for (Drill.Weight solid : floor.solids()) {
            outlines.add(box(Panel.Ink.SOLID, -0.5, top, 1, 3));
            labels.add(new Panel.Label(new Vec(0.5, top + 1.5), Vec.RIGHT, Text.verbatim(solid.name())));
            top += 3;
        }
        outlines.addAll(List.of(
                line(Panel.Ink.THICK, -0.5, y, 0.5, y),
                line(Panel.Ink.THICK, 0, y, 0, y - 1.4),
                line(Panel.Ink.THICK, -0.5, y - 1.4, 0.5, y - 1.4),
                line(Panel.Ink.THIN, -5, y - 2, 5, y - 2),
                line(Panel.Ink.THIN, -5, y - 0.3, -5, y - 2.2),
                line(Panel.Ink.THIN, 5, y - 0.3, 5, y - 2.2)));
        labels.add(new Panel.Label(new Vec(0, y - 2), Vec.DOWN, amount(sheet, floor.width(), Kind.LENGTH)));
        return new Panel.Plan(Text.of("loads.figure.section"), outlines, labels);
    }
}
