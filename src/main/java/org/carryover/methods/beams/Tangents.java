package org.carryover.methods.beams;

import static org.carryover.worksheet.Formulas.ZERO;
import static org.carryover.worksheet.Formulas.difference;
import static org.carryover.worksheet.Formulas.negative;
import static org.carryover.worksheet.Formulas.product;
import static org.carryover.worksheet.Formulas.quotient;
import static org.carryover.worksheet.Formulas.signed;
import static org.carryover.worksheet.Formulas.sum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.carryover.methods.bodies.Stretch;
import org.carryover.methods.steps.Choices;
import org.carryover.methods.steps.Givens;
import org.carryover.methods.steps.Rivals;
import org.carryover.methods.steps.Sketch;
import org.carryover.structure.End;
import org.carryover.structure.Joint;
import org.carryover.structure.Member;
import org.carryover.structure.Text;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Mark;
import org.carryover.worksheet.Mistake;
import org.carryover.worksheet.Panel;
import org.carryover.worksheet.Skill;
import org.carryover.worksheet.Symbol;

/** One reference tangent for each length between hinges, from which every other point of that length is measured. */
final class Tangents implements ElasticCurve {
    private static final Skill REFERENCE = new Skill("beams.skill.reference");
    private static final Skill THEOREMS = new Skill("beams.skill.theorems");

    private record Reference(BeamLine.Place place, Formula slope, Formula deflection) {}

    private final BeamLine line;
    private final Curvatures curvatures;
    private final Map<End, Reference> references = new HashMap<>();
    private final Map<List<Object>, Formula> found = new HashMap<>();

    /** Writes the steps that fix each tangent. A length is taken once two things about its movement are known. */
    Tangents(BeamLine line, Curvatures curvatures) {
        this.line = line;
        this.curvatures = curvatures;
        var lengths = new ArrayList<List<End>>();
        for (End span : line.spans) {
            if (lengths.isEmpty() || BeamLine.isKinked(line.beam.endsAt(span.near()))) {
                lengths.add(new ArrayList<>());
            }
            lengths.get(lengths.size() - 1).addAll(List.of(span, span.opposite()));
        }
        for (int number = 1; !lengths.isEmpty(); number++) {
            List<End> next = lengths.stream()
                    .filter(ends -> anchors(ends).size() + (ends.stream().anyMatch(line::cannotTurn) ? 1 : 0) >= 2)
                    .findFirst()
                    .orElseThrow();
            lengths.remove(next);
            Reference reference = fix(next, number);
            next.forEach(end -> references.put(end.member().leftEnd(), reference));
        }
    }

    @Override
    public Formula slope(BeamLine.Place place) {
        Reference from = referenceOf(place);
        double run = line.x(place) - line.x(from.place);
        return run == 0
                ? from.slope
                : once("slope", place, () -> {
                    Formula area = curvatures.area(line.x(from.place), line.x(place));
                    return new Rivals(difference(from.slope, signed(run, area)))
                            .or(Mistake.of(
                                    "tangent-taken-as-level",
                                    signed(-run, area),
                                    place.span().member()))
                            .or(Mistake.of(
                                    "area-sign",
                                    sum(from.slope, signed(run, area)),
                                    place.span().member()))
                            .writeTo(cell("slope", "θ", place.name(), Kind.ROTATION));
                });
    }

    @Override
    public Formula deflection(BeamLine.Place place) {
        Reference from = referenceOf(place);
        double run = line.x(place) - line.x(from.place);
        return run == 0
                ? from.deflection
                : once("deflection", place, () -> {
                    Cell offset = offset(place, from.place);
                    Formula onTangent = sum(
                            from.deflection,
                            product(
                                    from.slope,
                                    Givens.distance("d", run, place.span().member())));
                    return new Rivals(difference(onTangent, offset))
                            .or(Mistake.of(
                                    "offset-as-deflection", offset, place.span().member()))
                            .or(Mistake.of(
                                    "offset-as-deflection",
                                    negative(offset),
                                    place.span().member()))
                            .writeTo(cell("deflection", "Δ", place.name(), Kind.DISPLACEMENT));
                });
    }

    @Override
    public Turn turn(String id, Stretch stretch, int nth, boolean ofSlope) {
        return curvatures.turn(id, stretch, nth, ofSlope, this);
    }

    @Override
    public String explanation() {
        return "beams.theorems";
    }

    @Override
    public List<Panel> figure(BeamLine.Place place) {
        return figure(referenceOf(place).place, place);
    }

    private List<Panel> figure(BeamLine.Place touching, BeamLine.Place other) {
        Member member = touching.span().member();
        var tangent = new Mark.Tangent(
                member,
                touching.span().distanceTo(touching.along()),
                other.span().member(),
                other.span().distanceTo(other.along()));
        return List.of(Sketch.drawing("beams.figure.tangent", Stream.of(tangent)), curvatures.panel());
    }

    /** The ends of a length whose deflection is known: at supports, and at hinges to lengths that are done. */
    private List<End> anchors(List<End> ends) {
        var seen = new HashSet<Joint>();
        return ends.stream()
                .filter(end -> line.cannotSink(end.near()) || done(end).isPresent())
                .filter(end -> seen.add(end.near()))
                .toList();
    }

    private Optional<End> done(End end) {
        return line.beam.endsAt(end.near()).stream()
                .filter(other -> references.containsKey(other.member().leftEnd()))
                .findFirst();
    }

    private Formula known(End anchor) {
        return line.cannotSink(anchor.near())
                ? ZERO
                : deflection(BeamLine.Place.of(done(anchor).orElseThrow()));
    }

    private Reference fix(List<End> ends, int number) {
        List<End> anchors = anchors(ends);
        Optional<End> clamped = ends.stream().filter(line::cannotTurn).findFirst();
        End touch = clamped.orElseGet(() -> choose(anchors, number));
        End other = anchors.stream()
                .filter(end -> !end.near().equals(touch.near()))
                .findFirst()
                .orElse(touch);
        BeamLine.Place at = BeamLine.Place.of(touch);
        BeamLine.Place far = BeamLine.Place.of(other);
        Reference reference;
        if (other.equals(touch)) {
            reference = new Reference(at, ZERO, known(touch));
        } else if (clamped.isPresent()) {
            Formula sunk = sum(known(other), offset(far, at));
            reference = new Reference(
                    at,
                    ZERO,
                    cell("deflection", "Δ", at.name(), Kind.DISPLACEMENT).is(sunk));
        } else {
            Formula here = known(touch);
            Formula rise = sum(known(other), negative(here), offset(far, at));
            Formula run = Givens.distance("L", line.x(far) - line.x(at), touch.member());
            reference = new Reference(
                    at, cell("slope", "θ", at.name(), Kind.ROTATION).is(quotient(rise, run)), here);
        }
        line.sheet
                .step("beams.tangent", at.name())
                .say(clamped.isPresent() ? "beams.tangent.level" : "beams.tangent.sloping", at.name(), far.name())
                .sayIf(!other.equals(touch), "beams.tangent.offset")
                .showing(() -> figure(at, far));
        return reference;
    }

    private End choose(List<End> anchors, int number) {
        var choice = new Choices<End>(line.sheet, "tangent." + number);
        List<Mark> targets = anchors.stream()
                .map(end -> choice.target(
                        choice.allow(end.near().name(), Text.verbatim(end.near().name()), end),
                        end.near().at()))
                .toList();
        End taken = choice.decide(
                REFERENCE,
                Text.of("beams.reference.question"),
                anchors.get(0).near().name());
        line.sheet
                .step("beams.reference")
                .say("beams.reference.text")
                .showing(() -> List.of(Sketch.drawing("steps.figure.problem", targets.stream(), Mark.Layer.LOADS)));
        return taken;
    }

    /** How far the curve at one point lies above the tangent at another. */
    private Cell offset(BeamLine.Place of, BeamLine.Place tangent) {
        double from = line.x(tangent);
        double to = line.x(of);
        return new Rivals(curvatures.moment(from, to, of))
                .or(Mistake.of(
                        "moment-about-other-end",
                        curvatures.moment(from, to, tangent),
                        of.span().member(),
                        of.name()))
                .writeTo(cell("offset", "t", of.name() + "/" + tangent.name(), Kind.DISPLACEMENT));
    }

    private Reference referenceOf(BeamLine.Place place) {
        return Objects.requireNonNull(references.get(place.span()));
    }

    private Formula once(String what, BeamLine.Place place, Supplier<Formula> writer) {
        List<Object> key = List.of(what, referenceOf(place), line.x(place));
        if (!found.containsKey(key)) {
            Formula written = writer.get();
            found.put(key, written);
        }
        return Objects.requireNonNull(found.get(key));
    }

    private Cell.Draft cell(String id, String letter, String subscript, Kind kind) {
        return line.sheet
                .cell(line.freshId(id), Symbol.of(letter, subscript), kind, THEOREMS)
                .timesStiffness(-1);
    }
}
