package org.carryover.methods.distribution;

import static org.carryover.worksheet.Formulas.difference;
import static org.carryover.worksheet.Formulas.negative;
import static org.carryover.worksheet.Formulas.product;
import static org.carryover.worksheet.Formulas.quotient;
import static org.carryover.worksheet.Formulas.sum;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.carryover.methods.steps.Convention;
import org.carryover.methods.steps.DisplacementDiagram;
import org.carryover.methods.steps.Givens;
import org.carryover.methods.steps.Sketch;
import org.carryover.methods.steps.Sways;
import org.carryover.structure.End;
import org.carryover.structure.Member;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Formulas;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Mark;
import org.carryover.worksheet.Mistake;
import org.carryover.worksheet.Panel;
import org.carryover.worksheet.SheetWriter;
import org.carryover.worksheet.Skill;
import org.carryover.worksheet.Symbol;

/**
 * The forces at the props, by virtual work: in a unit sway each member's end moments work through its chord's turn
 * δ/L, and the loads work through their own movement. For upright columns this is ΣFx = 0 on the column shears.
 */
final class PropForces {
    private static final Skill SHEAR = new Skill("distribution.skill.column-shear");
    private static final Skill FORCE = new Skill("distribution.skill.prop-force");

    private final SheetWriter sheet;
    private final Convention convention;
    private final List<Plan.Sway> sways;
    private final List<DisplacementDiagram> diagrams;

    PropForces(SheetWriter sheet, Convention convention, List<Plan.Sway> sways, List<DisplacementDiagram> diagrams) {
        this.sheet = sheet;
        this.convention = convention;
        this.sways = sways;
        this.diagrams = diagrams;
    }

    /** R, positive against the sway. */
    List<Cell> holding(Loading held, Distribution.Result moments) {
        Map<Member, Cell> shears = shears(held, moments);
        var forces = new ArrayList<Cell>();
        for (int i = 0; i < sways.size(); i++) {
            Formula ofMoments = work(shears, diagrams.get(i));
            Formula ofLoads = diagrams.get(i).workOfLoads();
            Cell.Draft force = force(held, i, "R");
            if (!Formulas.isZero(ofLoads)) {
                Cell work = sheet.cell("held.work." + (i + 1), Symbol.of("W", number(i)), Kind.FORCE, FORCE)
                        .is(ofLoads);
                force.mistake(Mistake.of(
                        "loads-left-out",
                        negative(ofMoments),
                        sways.get(i).restraint().joint()));
                ofLoads = work;
            }
            forces.add(force.is(difference(ofLoads, ofMoments)));
        }
        sheet.step(held.heading(sways.size() == 1 ? "distribution.holding" : "distribution.holding.several"))
                .say("distribution.holding.shears")
                .say("distribution.holding.text")
                .showing(figure(forces, -1, Mark.Layer.LOADS));
        return forces;
    }

    /** R′, positive along the sway. */
    List<Cell> swaying(Loading sway, Distribution.Result moments) {
        Map<Member, Cell> shears = shears(sway, moments);
        List<Cell> forces = IntStream.range(0, sways.size())
                .mapToObj(i -> force(sway, i, "R′").is(work(shears, diagrams.get(i))))
                .toList();
        sheet.step(sway.heading(sways.size() == 1 ? "distribution.swaying" : "distribution.swaying.several"))
                .say("distribution.swaying.text")
                .showing(figure(forces, 1));
        return forces;
    }

    private Map<Member, Cell> shears(Loading loading, Distribution.Result moments) {
        var shears = new LinkedHashMap<Member, Cell>();
        for (Member member : sheet.structure().members()) {
            if (diagrams.stream().anyMatch(diagram -> diagram.drifts().containsKey(member))) {
                End end = member.leftEnd();

                boolean bends = member.ends().stream()
                        .flatMap(e -> moments.at(e).uses().stream())
                        .anyMatch(cell -> !Formulas.isZero(cell.formula()));
                shears.put(
                        member,
                        sheet.cell(
                                        loading.prefix() + "sway-shear." + end.id(),
                                        loading.symbol("S", end.label()),
                                        Kind.FORCE,
                                        SHEAR)
                                .at(member)
                                .write(shear(member, moments::at, convention), bends));
            }
        }
        return shears;
    }

    /** The shear that a member's end moments give it, positive when it turns the member clockwise. */
    static Formula shear(Member member, Function<End, Formula> moment, Convention convention) {
        End end = member.leftEnd();
        return negative(quotient(
                convention.convert(sum(moment.apply(end), moment.apply(end.opposite()))), Givens.length(member)));
    }

    /** ΣSδ. */
    static Formula work(Map<Member, Cell> shears, DisplacementDiagram sway) {
        return sum(sway.drifts().entrySet().stream()
                .map(drift -> product(Objects.requireNonNull(shears.get(drift.getKey())), drift.getValue()))
                .toList());
    }

    private Cell.Draft force(Loading loading, int sway, String base) {
        Symbol symbol = new Symbol(base, number(sway), sways.size() == 1 || base.equals("R") ? "" : loading.name());
        return sheet.cell(loading.prefix() + "force." + (sway + 1), symbol, Kind.FORCE, FORCE)
                .at(sways.get(sway).restraint().joint());
    }

    private String number(int sway) {
        return sways.size() == 1 ? "" : String.valueOf(sway + 1);
    }

    private Supplier<List<Panel>> figure(List<Cell> forces, int sense, Mark... layers) {
        return () -> List.of(Sketch.drawing(
                "distribution.figure.props",
                IntStream.range(0, sways.size()).mapToObj(i -> {
                    Sways.Restraint prop = sways.get(i).restraint();
                    return new Mark.Force(
                            prop.joint(),
                            prop.direction().times(sense),
                            forces.get(i).symbol(),
                            forces.get(i));
                }),
                layers));
    }
}
