package org.carryover.methods.beams;

import static org.carryover.worksheet.Formulas.ONE;
import static org.carryover.worksheet.Formulas.ZERO;
import static org.carryover.worksheet.Formulas.constant;
import static org.carryover.worksheet.Formulas.difference;
import static org.carryover.worksheet.Formulas.isZero;
import static org.carryover.worksheet.Formulas.product;
import static org.carryover.worksheet.Formulas.quotient;
import static org.carryover.worksheet.Formulas.sum;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.carryover.methods.bodies.Action;
import org.carryover.methods.bodies.Greatest;
import org.carryover.methods.steps.Givens;
import org.carryover.methods.work.Margin;
import org.carryover.structure.End;
import org.carryover.structure.Find;
import org.carryover.structure.Joint;
import org.carryover.structure.Text;
import org.carryover.structure.Vec;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Skill;
import org.carryover.worksheet.Symbol;

/** Turns the slopes and deflections of an elastic curve into the values that are wanted, one step for each. */
final class Results {
    static final Skill RESULT = new Skill("beams.skill.result");

    private final BeamLine line;
    private final ElasticCurve curve;
    private final Margin margin;

    Results(BeamLine line, ElasticCurve curve) {
        this.line = line;
        this.curve = curve;
        margin = new Margin(line.real.framework(), line.real.loading());
    }

    void write(Find find) {
        Formula value = ZERO;
        boolean turns = false;
        BeamLine.Place place = BeamLine.Place.of(line.spans.get(0));
        if (find instanceof Find.Displacement wanted) {
            place = BeamLine.Place.of(line.beam.endsAt(wanted.joint()).get(0));
            value = product(curve.deflection(place), Givens.cosine(wanted.direction(), Vec.DOWN));
        } else if (find instanceof Find.Rotation wanted) {
            List<End> ends = line.beam.endsAt(wanted.joint());
            place = BeamLine.Place.of(Collections.min(ends, Comparator.comparing(End::isHinged)));
            value = curve.slope(place);
            turns = true;
        } else if (find instanceof Find.ChordRotation wanted) {
            End left = line.own(wanted.member()).leftEnd();
            place = BeamLine.Place.of(left.opposite());
            Formula drop = difference(curve.deflection(place), curve.deflection(BeamLine.Place.of(left)));
            value = quotient(drop, Givens.length(left.member()));
            turns = true;
        } else if (find instanceof Find.AtSection wanted) {
            turns = wanted.quantity() == Find.Quantity.ROTATION;
            End left = line.own(wanted.member()).leftEnd();
            Formula share = turns ? ONE : Givens.cosine(wanted.direction(), Vec.DOWN);
            if (wanted.at().isEmpty()) {
                greatest("find." + find.name(), find.name(), List.of(left), turns, share);
                return;
            }
            place = new BeamLine.Place(left, left.distanceTo(wanted.at().getAsDouble()));
            value = product(turns ? curve.slope(place) : curve.deflection(place), share);
        }
        result("find." + find.name(), find.name(), turns).is(value);
        BeamLine.Place shown = place;
        line.sheet
                .step("energy.result", find.name())
                .say(find instanceof Find.Separation ? "beams.no-separation" : curve.explanation())
                .say("energy.result.sign")
                .showing(() -> curve.figure(shown));
    }

    void greatestDeflection() {
        greatest("greatest", Text.of("beams.max").plain(), line.spans, false, ONE);
    }

    /** The position is measured from the start of the one member, or else from the left end of the beam. */
    private void greatest(String id, String name, List<End> spans, boolean turns, Formula share) {
        Greatest greatest = Greatest.of(
                line.stretches.stream()
                        .filter(stretch -> spans.contains(stretch.origin()))
                        .toList(),
                stretch -> isZero(share)
                        ? new PolynomialFunction(new double[] {0})
                        : margin.over(
                                stretch, at -> List.of(Action.on(stretch.member(), at, turns ? null : Vec.DOWN, ONE))));
        End span = greatest.stretch().origin();
        var place = new BeamLine.Place(span, greatest.parameter());
        boolean inside = greatest.turningPoint() >= 0;
        ElasticCurve.Turn turn = inside
                ? curve.turn("turn." + id, greatest.stretch(), greatest.turningPoint(), turns)
                : new ElasticCurve.Turn(constant(place.along()), turns ? curve.slope(place) : curve.deflection(place));
        boolean wholeBeam = id.equals("greatest");
        Formula position = wholeBeam
                ? sum(constant(line.head(span)), turn.along())
                : span.isStart() ? turn.along() : difference(Givens.length(span.member()), turn.along());
        Joint origin = wholeBeam ? line.spans.get(0).near() : span.member().start();
        line.sheet.cell(id + ".at", Symbol.of("x", name), Kind.LENGTH, RESULT).supplied(position);
        result(id, name, turns).is(product(turn.value(), share));
        line.sheet
                .step(wholeBeam ? Text.of("beams.greatest") : Text.of("energy.result", name))
                .say(
                        !inside ? "beams.greatest.end" : turns ? "beams.greatest.slope" : "beams.greatest.level",
                        span.label())
                .say("beams.greatest.from", origin.name())
                .say(curve.explanation())
                .showing(() -> curve.figure(
                        new BeamLine.Place(span, inside ? greatest.stretch().from() : place.along())));
    }

    private Cell.Draft result(String id, String name, boolean turns) {
        return line.sheet
                .cell(id, Symbol.of(turns ? "θ" : "Δ", name), turns ? Kind.ROTATION : Kind.DISPLACEMENT, RESULT)
                .timesStiffness(-1);
    }
}
