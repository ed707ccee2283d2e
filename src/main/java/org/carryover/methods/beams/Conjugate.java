package org.carryover.methods.beams;

import static org.carryover.worksheet.Formulas.ONE;
import static org.carryover.worksheet.Formulas.ZERO;
import static org.carryover.worksheet.Formulas.isZero;
import static org.carryover.worksheet.Formulas.negative;
import static org.carryover.worksheet.Formulas.product;
import static org.carryover.worksheet.Formulas.sum;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.carryover.methods.bodies.Stretch;
import org.carryover.methods.steps.Elimination;
import org.carryover.methods.steps.Givens;
import org.carryover.methods.steps.Rivals;
import org.carryover.methods.steps.Sketch;
import org.carryover.structure.End;
import org.carryover.structure.Refusal;
import org.carryover.structure.Structure;
import org.carryover.structure.Vec;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Mark;
import org.carryover.worksheet.Mistake;
import org.carryover.worksheet.Panel;
import org.carryover.worksheet.Skill;
import org.carryover.worksheet.Symbol;
import org.carryover.worksheet.Variable;

/** The statics of a conjugate beam, from its left end. A sagging M/EI loads it downwards. */
final class Conjugate implements ElasticCurve, Elimination.Scribe {
    private static final Skill REACTIONS = new Skill("beams.skill.conjugate-reactions");
    private static final Skill FORCES = new Skill("beams.skill.conjugate-forces");

    private final BeamLine line;
    private final Curvatures curvatures;
    private final Structure drawn;
    private final Variable endMoment;

    /** The upward reactions: at the left end, and under each real hinge. */
    private final Map<Variable, BeamLine.Place> props = new LinkedHashMap<>();

    private final Map<Variable, Formula> solved = new LinkedHashMap<>();

    Conjugate(BeamLine line, Curvatures curvatures, Structure drawn) {
        this.line = line;
        this.curvatures = curvatures;
        this.drawn = drawn;
        endMoment = new Variable(Symbol.of("M′", line.spans.get(0).near().name()));
        for (End span : line.spans) {
            if (span.equals(line.spans.get(0)) || BeamLine.isKinked(line.beam.endsAt(span.near()))) {
                props.put(new Variable(Symbol.of("R′", span.near().name())), BeamLine.Place.of(span));
            }
        }
        var equations = new ArrayList<Elimination.Equation>();
        for (List<End> joint : line.joints()) {
            String name = joint.get(0).near().name();
            joint.stream()
                    .filter(line::cannotTurn)
                    .findFirst()
                    .map(BeamLine.Place::of)
                    .ifPresent(place -> equations.add(
                            new Elimination.Equation(Symbol.of("V′", name), inShear(place), loadShear(place))));
            if (line.cannotSink(joint.get(0).near())) {
                BeamLine.Place place = BeamLine.Place.of(joint.get(0));
                equations.add(new Elimination.Equation(Symbol.of("M′", name), inMoment(place), loadMoment(place)));
            }
        }
        Elimination.solve(equations, this);
        line.sheet.step("beams.conjugate").say("beams.conjugate.text").showing(() -> figure(List.of()));
    }

    @Override
    public Formula slope(BeamLine.Place place) {
        Formula reactions = total(inShear(place));
        return new Rivals(sum(reactions, loadShear(place)))
                .or(Mistake.of(
                        "conjugate-reaction-left-out",
                        loadShear(place),
                        place.span().member()))
                .or(Mistake.of(
                                "shear-for-moment",
                                sum(total(inMoment(place)), loadMoment(place)),
                                place.span().member())
                        .rare())
                .writeTo(cell("conjugate-shear", Symbol.of("V′", place.name()), Kind.ROTATION, FORCES));
    }

    @Override
    public Formula deflection(BeamLine.Place place) {
        Formula reactions = total(inMoment(place));
        return new Rivals(sum(reactions, loadMoment(place)))
                .or(Mistake.of(
                        "conjugate-reaction-left-out",
                        loadMoment(place),
                        place.span().member()))
                .or(Mistake.of(
                                "shear-for-moment",
                                sum(total(inShear(place)), loadShear(place)),
                                place.span().member())
                        .rare())
                .writeTo(cell("conjugate-moment", Symbol.of("M′", place.name()), Kind.DISPLACEMENT, FORCES));
    }

    @Override
    public Turn turn(String id, Stretch stretch, int nth, boolean ofSlope) {
        return curvatures.turn(id, stretch, nth, ofSlope, this);
    }

    @Override
    public String explanation() {
        return "beams.conjugate.forces";
    }

    @Override
    public List<Panel> figure(BeamLine.Place place) {
        return figure(List.of(new Mark.Point(place.span().near().at().plus(Vec.RIGHT.times(place.along())), "")));
    }

    @Override
    public Formula found(Variable unknown, Formula formula, boolean byHand) {
        Kind kind = unknown.equals(endMoment) ? Kind.DISPLACEMENT : Kind.ROTATION;
        Formula value = isZero(formula)
                ? ZERO
                : cell("conjugate-reaction", unknown.symbol(), kind, REACTIONS).write(formula, byHand);
        solved.put(unknown, value);
        return value;
    }

    @Override
    public Cell equation(Symbol name, Formula equalsZero) {
        return line.sheet
                .cell(line.freshId("conjugate-balance"), name, Kind.EQUATION, REACTIONS)
                .supplied(equalsZero);
    }

    @Override
    public Elimination.Equation settle(Map<Variable, Double> freeState) {
        throw new Refusal("steps.nearly-straight");
    }

    private List<Panel> figure(List<Mark> more) {
        return List.of(
                Sketch.drawing(
                        "beams.figure.conjugate",
                        more.stream(),
                        new Mark.Instead(drawn),
                        curvatures.shapes(),
                        Mark.Layer.DIMENSIONS),
                Sketch.drawing("beams.figure.real", Stream.of(Mark.Layer.LOADS)));
    }

    private Map<Variable, Formula> inShear(BeamLine.Place place) {
        var coefficients = new LinkedHashMap<Variable, Formula>();
        props.forEach((reaction, at) ->
                coefficients.put(reaction, line.head(at.span()) <= line.head(place.span()) ? ONE : ZERO));
        return coefficients;
    }

    private Map<Variable, Formula> inMoment(BeamLine.Place place) {
        var coefficients = new LinkedHashMap<Variable, Formula>(Map.of(endMoment, ONE));
        props.forEach((reaction, at) -> {
            double arm = line.x(place) - line.x(at);
            coefficients.put(
                    reaction,
                    arm > 1e-9 * line.x(place)
                            ? Givens.distance("d", arm, place.span().member())
                            : ZERO);
        });
        return coefficients;
    }

    private Formula loadShear(BeamLine.Place place) {
        return negative(curvatures.area(0, line.x(place)));
    }

    private Formula loadMoment(BeamLine.Place place) {
        return negative(curvatures.moment(0, line.x(place), place));
    }

    private Formula total(Map<Variable, Formula> coefficients) {
        return sum(coefficients.entrySet().stream()
                .map(term -> product(solved.getOrDefault(term.getKey(), ZERO), term.getValue()))
                .toList());
    }

    private Cell.Draft cell(String id, Symbol symbol, Kind kind, Skill skill) {
        return line.sheet.cell(line.freshId(id), symbol, kind, skill).timesStiffness(-1);
    }
}
