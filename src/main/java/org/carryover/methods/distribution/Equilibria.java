package org.carryover.methods.distribution;

import static org.carryover.worksheet.Formulas.ONE;
import static org.carryover.worksheet.Formulas.ZERO;
import static org.carryover.worksheet.Formulas.difference;
import static org.carryover.worksheet.Formulas.isZero;
import static org.carryover.worksheet.Formulas.negative;
import static org.carryover.worksheet.Formulas.sum;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carryover.methods.steps.Convention;
import org.carryover.methods.steps.DisplacementDiagram;
import org.carryover.methods.steps.Rivals;
import org.carryover.methods.steps.Sketch;
import org.carryover.methods.steps.Subscripts;
import org.carryover.structure.End;
import org.carryover.structure.Joint;
import org.carryover.structure.Member;
import org.carryover.worksheet.Algebra;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Mark;
import org.carryover.worksheet.Mistake;
import org.carryover.worksheet.Panel;
import org.carryover.worksheet.SheetWriter;
import org.carryover.worksheet.Skill;
import org.carryover.worksheet.Symbol;
import org.carryover.worksheet.Variable;

/** The equations of slope-deflection: the moments at each joint that turns, and the forces along each sway. */
final class Equilibria {
    private static final Skill JOINT = new Skill("slopes.skill.joint");
    private static final Skill SHEAR = new Skill("distribution.skill.column-shear");
    private static final Skill SWAY = new Skill("slopes.skill.sway");

    private final SheetWriter sheet;
    private final Unknowns unknowns;
    private final Chords chords;
    private final EndEquations ends;
    private final Convention convention;
    private final Algebra algebra;
    private final Map<Member, Cell> shears = new LinkedHashMap<>();
    private final List<Formula> equations = new ArrayList<>();

    Equilibria(SheetWriter sheet, Unknowns unknowns, Chords chords, EndEquations ends) {
        this.sheet = sheet;
        this.unknowns = unknowns;
        this.chords = chords;
        this.ends = ends;
        convention = unknowns.scheme.settings.convention();
        algebra = chords.algebra();
    }

    /** In the order of the unknowns. */
    List<Formula> write() {
        unknowns.turns.keySet().forEach(this::joint);
        if (!chords.diagrams.isEmpty()) {
            sways();
        }
        return equations;
    }

    private void joint(Node node) {
        Formula moments = momentsAt(node);
        Formula couple = convention.convert(node.couple(sheet.structure()));
        Joint joint = node.joint();
        equations.add(new Rivals(difference(moments, couple))
                .or(Mistake.of("couple-left-out", moments, joint, joint.name()))
                .or(Mistake.of("couple-side", sum(moments, couple), joint, joint.name()))
                .or(Mistake.of(
                        "overhang-left-out",
                        difference(sum(node.ends().stream().map(ends::at).toList()), couple),
                        joint,
                        joint.name()))
                .writeTo(sheet.cell("joint-equation." + node.id(), Symbol.of("ΣM", node.label()), Kind.EQUATION, JOINT)
                        .at(joint)
                        .in(algebra)));
        sheet.step(node.isHinge() ? "slopes.hinge" : "slopes.joint", node.label())
                .say(
                        node.isHinge()
                                ? "slopes.hinge.text"
                                : isZero(couple) ? "slopes.joint.text" : "slopes.joint.couple",
                        joint.name())
                .sayIf(equations.size() == 1, "slopes.joint.typing")
                .showing(() -> List.of(Sketch.drawing(
                        "slopes.figure.joint",
                        node.allEnds().stream()
                                .map(end -> new Mark.Twist(
                                        joint.at(),
                                        end.axis(),
                                        Symbol.of("M", end.label()),
                                        negative(convention.convert(ONE)),
                                        Mark.Role.APPLIED)),
                        new Mark.Isolated(Set.of(joint)),
                        Mark.Layer.LOADS,
                        Mark.Layer.NO_SUPPORTS)));
    }

    private Formula momentsAt(Node node) {
        return sum(node.allEnds().stream().map(ends::at).toList());
    }

    private void sways() {
        writeShears();
        List<Formula> loads = IntStream.range(0, chords.diagrams.size())
                .mapToObj(this::loadsAlong)
                .toList();
        sheet.step("slopes.shears")
                .say("distribution.holding.shears")
                .sayIf(loads.stream().anyMatch(work -> !isZero(work)), "slopes.shears.loads")
                .showing(() -> List.of(freeBodies(shears.keySet())));
        List<Formula> resisted = chords.diagrams.stream()
                .map(diagram -> PropForces.work(shears, diagram))
                .toList();
        var system = new ArrayList<Formula>();
        equations.forEach(equation -> system.add(((Cell) equation).formula()));
        IntStream.range(0, loads.size()).forEach(i -> system.add(difference(resisted.get(i), loads.get(i))));
        boolean hasOtherBodies = loads.size() > 1
                || shears.keySet().stream()
                                .map(member -> member.leftEnd().axis())
                                .distinct()
                                .count()
                        > 1;
        for (int i = 0; i < loads.size(); i++) {
            DisplacementDiagram diagram = chords.diagrams.get(i);
            Joint joint = unknowns.plan.worked().get(i).restraint().joint();
            Variable sway = unknowns.sways.get(i);
            equations.add(new Rivals(system.get(equations.size()))
                    .or(Mistake.of("sway-load-sign", sum(resisted.get(i), loads.get(i)), joint))
                    .or(Mistake.of("column-load-left-out", difference(resisted.get(i), loadsAtJoints(diagram)), joint))
                    .writeTo(sheet.cell(
                                    "sway-equation." + (i + 1),
                                    Symbol.of("ΣF", sway.symbol().subscript()),
                                    Kind.EQUATION,
                                    SWAY)
                            .at(joint)
                            .in(hasOtherBodies ? algebra.among(system) : algebra)));
            sheet.step("slopes.sway", Subscripts.of(sway.name()))
                    .sayIf(i == 0, "slopes.sway.text")
                    .sayIf(i > 0, "slopes.sway.again", joint.name())
                    .sayIf(i == 0 && hasOtherBodies, "slopes.sway.others")
                    .showing(() -> List.of(
                            freeBodies(diagram.drifts().keySet()),
                            Sketch.drawing("distribution.figure.sway", Stream.of(diagram.mark()), Mark.Layer.LOADS)));
        }
    }

    private void writeShears() {
        for (Member member : sheet.structure().members()) {
            if (chords.diagrams.stream().anyMatch(diagram -> diagram.drifts().containsKey(member))) {
                End end = member.leftEnd();
                Formula shear = PropForces.shear(member, ends::at, convention);
                shears.put(
                        member,
                        new Rivals(shear)
                                .or(Mistake.of("shear-moments-sign", negative(shear), member))
                                .writeTo(sheet.cell(
                                                "sway-shear." + end.id(),
                                                Symbol.of("S", end.label()),
                                                Kind.FORCE,
                                                SHEAR)
                                        .at(member)
                                        .in(algebra)));
            }
        }
    }

    private Formula loadsAlong(int number) {
        DisplacementDiagram diagram = chords.diagrams.get(number);
        Formula work = diagram.workOfLoads();
        Joint joint = unknowns.plan.worked().get(number).restraint().joint();
        return isZero(work)
                ? ZERO
                : new Rivals(work)
                        .or(Mistake.of("column-load-left-out", loadsAtJoints(diagram), joint))
                        .writeTo(sheet.cell(
                                "work." + (number + 1),
                                Symbol.of(
                                        "W", unknowns.sways.get(number).symbol().subscript()),
                                Kind.FORCE,
                                SWAY));
    }

    private static Formula loadsAtJoints(DisplacementDiagram diagram) {
        return diagram.workOfLoads(member -> !diagram.drifts().containsKey(member));
    }

    private Panel freeBodies(Set<Member> drifting) {
        Stream<Mark> marks = drifting.stream()
                .flatMap(member -> member.ends().stream())
                .flatMap(end -> Stream.of(
                        new Mark.Couple(end, Symbol.of("M", end.label()), convention.convert(ends.at(end))),
                        new Mark.Force(
                                end,
                                end.axis().left(),
                                Objects.requireNonNull(shears.get(end.member())).symbol(),
                                Objects.requireNonNull(shears.get(end.member())))));
        return Sketch.drawing("steps.figure.free-bodies", marks, Mark.Layer.FREE_BODIES, Mark.Layer.LOADS);
    }
}
