package org.carryover.methods.distribution;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carryover.analysis.Prop;
import org.carryover.methods.steps.Closing;
import org.carryover.methods.steps.DisplacementDiagram;
import org.carryover.methods.steps.Sketch;
import org.carryover.structure.End;
import org.carryover.structure.Find;
import org.carryover.structure.Member;
import org.carryover.structure.Problem;
import org.carryover.structure.Structure;
import org.carryover.structure.Text;
import org.carryover.structure.Vec;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Formulas;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Mark;
import org.carryover.worksheet.SheetWriter;
import org.carryover.worksheet.Worksheet;

/** Moment distribution from the first step to the last. */
final class Procedure {
    /** @param error roughly how far the undistributed moments leave the answer out */
    record Outcome(Worksheet sheet, double error, double largestMoment) {}

    private final SheetWriter sheet;
    private final Structure structure;
    private final Settings settings;
    private final Plan plan;
    private final Factors factors;

    private Procedure(Structure structure, Settings settings, Map<String, String> choices) {
        this.structure = structure;
        this.settings = settings;
        sheet = new SheetWriter(structure, choices);
        plan = Plan.of(structure, settings);
        factors = new Factors(sheet);
    }

    static Outcome follow(Problem problem, Settings settings, Map<String, String> choices) {
        var procedure = new Procedure(problem.structure(), settings, choices);
        procedure.setOut(problem);
        Distribution.Result result = procedure.plan.worked().isEmpty() ? procedure.withoutSway() : procedure.withSway();
        Closing.write(procedure.sheet, settings.convention(), result.moments());
        double largest = new Formula.Largest(List.copyOf(result.moments().values())).number();
        return new Outcome(procedure.sheet.finish(), result.residual(), largest);
    }

    private Distribution.Result withoutSway() {
        return underLoads(new Loading("", "", Text.verbatim(""), structure, props(-1, 0)));
    }

    private Distribution.Result withSway() {
        var loads = new Loading("held.", "held", Text.of("distribution.held"), structure, props(-1, 0));
        hold(loads);
        Distribution.Result heldMoments = underLoads(loads);
        List<DisplacementDiagram> diagrams = IntStream.range(0, plan.worked().size())
                .mapToObj(this::displacementDiagram)
                .toList();
        var forces = new PropForces(sheet, settings.convention(), plan.worked(), diagrams);
        var held = new Correction.Case(loads, heldMoments, forces.holding(loads, heldMoments));
        List<Correction.Case> swayed = IntStream.range(0, diagrams.size())
                .mapToObj(i -> underSway(i, diagrams.get(i), forces))
                .toList();
        List<Cell> corrections = Correction.factors(sheet, held, swayed);
        return Correction.superpose(
                sheet, new Scheme(structure, plan.loads().overhangs, settings), held, swayed, corrections);
    }

    private Distribution.Result underLoads(Loading loading) {
        Scheme scheme = plan.loads();
        factors.prepare(scheme, loading);
        Map<Member, Cell> drifts = imposedMovements(loading);
        Map<End, Cell> starting = StartingMoments.write(sheet, scheme, loading, drifts, Formulas.ONE);
        sheet.step(loading.heading("distribution.fem"))
                .say("distribution.fem.text", settings.convention().name())
                .sayIf(scheme.ends().stream().anyMatch(scheme::startsFree), "distribution.fem.pinned")
                .sayIf(structure.members().stream().anyMatch(scheme.overhangs::contains), "distribution.fem.overhang")
                .showing(() ->
                        List.of(Pictures.locked(scheme, loading, Map.of(), Mark.Layer.LOADS, Mark.Layer.DIMENSIONS)));
        return new Distribution(sheet, scheme, loading, factors.forTable(scheme, loading), starting).write();
    }

    private Correction.Case underSway(int number, DisplacementDiagram diagram, PropForces forces) {
        Plan.Sway sway = plan.worked().get(number);
        Scheme scheme = sway.scheme();
        Structure unloaded = structure.withLoads(List.of());
        String name = plan.worked().size() == 1 ? "sway" : "sway " + (number + 1);
        factors.prepare(scheme, new Loading(prefix(number), name, title(number), unloaded, props(-1, 0)));
        Cell size = AssumedSway.write(sheet, scheme, prefix(number), title(number), diagram);
        var loading = new Loading(prefix(number), name, title(number), unloaded, props(sway.index(), size.number()));
        Map<End, Cell> starting = StartingMoments.write(sheet, scheme, loading, diagram.drifts(), size);
        sheet.step(loading.heading("distribution.fem"))
                .say("distribution.sway-fem.text")
                .showing(() -> List.of(Pictures.locked(scheme, loading, starting, diagram.mark())));
        Distribution.Result moments =
                new Distribution(sheet, scheme, loading, factors.forTable(scheme, loading), starting).write();
        return new Correction.Case(loading, moments, forces.swaying(loading, moments));
    }

    private void setOut(Problem problem) {
        boolean dropsSways = plan.worked().size() < plan.sways().restraints().size();
        sheet.step("distribution.problem")
                .say(
                        "distribution.problem.text",
                        settings.convention().name(),
                        structure.units().label(Kind.MOMENT.dimension()))
                .sayIf(
                        structure.members().stream()
                                .anyMatch(member -> member.section().stretches()),
                        "distribution.problem.areas")
                .sayIf(
                        structure.members().stream()
                                .anyMatch(member ->
                                        member.axis().x() * member.axis().y() != 0),
                        "distribution.problem.angles")
                .sayIf(plan.usesSymmetry(), "distribution.problem.symmetry")
                .sayIf(dropsSways, "distribution.problem.no-sway")
                .sayIf(settings.usesSymmetry() && !plan.usesSymmetry(), "distribution.problem.no-symmetry")
                .sayIf(
                        !problem.finds().isEmpty(),
                        "distribution.problem.finds",
                        problem.finds().stream().map(Find::name).toList())
                .showing(() -> List.of(Sketch.loaded()));
    }

    private void hold(Loading loading) {
        List<String> joints = plan.worked().stream()
                .map(sway -> sway.restraint().joint().name())
                .toList();
        sheet.step("distribution.hold")
                .say(joints.size() == 1 ? "distribution.hold.one" : "distribution.hold.several", joints, joints.size())
                .showing(() -> List.of(
                        Sketch.drawing("distribution.held", Pictures.props(loading.props()), Mark.Layer.LOADS)));
    }

    private Map<Member, Cell> imposedMovements(Loading loading) {
        DisplacementDiagram diagram = DisplacementDiagram.imposed(sheet, plan.sways(), loading.prefix());
        if (diagram.moves()) {
            sheet.step(loading.heading("distribution.imposed"))
                    .say("distribution.imposed.text", structure.units().length())
                    .showing(() -> List.of(Sketch.drawing(
                            "distribution.figure.imposed", Stream.of(diagram.mark()), Mark.Layer.LOADS)));
        }
        return diagram.drifts();
    }

    private DisplacementDiagram displacementDiagram(int number) {
        Plan.Sway sway = plan.worked().get(number);
        String superscript = plan.worked().size() == 1 ? "" : "(" + (number + 1) + ")";
        DisplacementDiagram diagram =
                DisplacementDiagram.unitSway(sheet, plan.sways(), sway.restraint(), prefix(number), superscript);
        Text direction =
                Text.of(sway.restraint().direction().equals(Vec.RIGHT) ? "distribution.right" : "distribution.down");
        Stream<Mark> others = Pictures.props(props(sway.index(), 1).stream()
                .filter(prop -> prop.movement() == 0)
                .toList());
        List<Mark> marks = Stream.concat(Stream.of(diagram.mark()), others).toList();
        sheet.step(Text.of("distribution.within", title(number), Text.of("distribution.diagram")))
                .say(
                        plan.worked().size() == 1 ? "distribution.diagram.text" : "distribution.diagram.several",
                        sway.restraint().joint().name(),
                        direction)
                .say("distribution.diagram.drift")
                .showing(() -> List.of(Sketch.drawing("distribution.figure.sway", marks.stream())));
        return diagram;
    }

    /** The props of the sways that are worked, with the one at this index moved. */
    private List<Prop> props(int moved, double distance) {
        return plan.worked().stream()
                .map(sway -> new Prop(
                        sway.restraint().joint(), sway.restraint().direction(), sway.index() == moved ? distance : 0))
                .toList();
    }

    private Text title(int number) {
        return Text.of(plan.worked().size() == 1 ? "distribution.sway" : "distribution.sway.numbered", number + 1);
    }

    private static String prefix(int number) {
        return "sway" + (number + 1) + ".";
    }
}
