package org.carryover.methods.spans;

import static org.carryover.worksheet.Formulas.ONE;
import static org.carryover.worksheet.Formulas.ZERO;
import static org.carryover.worksheet.Formulas.constant;
import static org.carryover.worksheet.Formulas.difference;
import static org.carryover.worksheet.Formulas.isZero;
import static org.carryover.worksheet.Formulas.negative;
import static org.carryover.worksheet.Formulas.product;
import static org.carryover.worksheet.Formulas.quotient;
import static org.carryover.worksheet.Formulas.signed;
import static org.carryover.worksheet.Formulas.sum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.carryover.methods.steps.Givens;
import org.carryover.methods.steps.Grid;
import org.carryover.methods.steps.Limits;
import org.carryover.methods.steps.Overhangs;
import org.carryover.methods.steps.Rivals;
import org.carryover.methods.steps.Sketch;
import org.carryover.structure.End;
import org.carryover.structure.Joint;
import org.carryover.structure.Member;
import org.carryover.structure.Structure;
import org.carryover.structure.Support;
import org.carryover.structure.Vec;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Mark;
import org.carryover.worksheet.Mistake;
import org.carryover.worksheet.Panel;
import org.carryover.worksheet.SheetWriter;
import org.carryover.worksheet.Skill;
import org.carryover.worksheet.Symbol;
import org.carryover.worksheet.Table;
import org.carryover.worksheet.Unknown;
import org.carryover.worksheet.Variable;

/** The equations of three moments. Moments are positive when they sag, and each span's I is relative to a common one. */
final class SupportMoments {
    private static final Skill TERMS = new Skill("spans.skill.terms");
    private static final Skill KNOWN = new Skill("spans.skill.known");
    private static final Skill EQUATIONS = new Skill("spans.skill.three");
    private static final Skill SOLVING = new Skill("force.skill.solving");
    private static final int MOST_SOLVED_BY_HAND = 4;

    /** One end of a span. */
    private record Side(FreeSpan span, boolean isLeft) {
        End end() {
            return isLeft ? span.left() : span.right();
        }

        Side far() {
            return new Side(span, !isLeft);
        }
    }

    private final SheetWriter sheet;
    private final Structure beam;
    private final List<FreeSpan> spans;
    private final Overhangs overhangs;
    private final double common;
    private final Map<FreeSpan, Cell> reduced = new HashMap<>();
    private final Map<Side, Formula> loadTerms = new HashMap<>();

    /** The moment at each side, less its unknown if it has one. */
    private final Map<Side, Formula> known = new HashMap<>();

    private final Map<Side, Variable> unknownAt = new LinkedHashMap<>();
    private final Map<Variable, Cell> solved = new HashMap<>();

    SupportMoments(SheetWriter sheet, List<FreeSpan> spans) {
        this.sheet = sheet;
        this.spans = spans;
        beam = sheet.structure();
        overhangs = new Overhangs(beam);
        common = beam.stiffness() == Structure.Stiffness.RELATIVE
                ? 1
                : spans.stream()
                        .mapToDouble(span -> span.left().member().section().ei())
                        .min()
                        .orElseThrow();
    }

    void solve() {
        terms();
        for (int i = 0; i <= spans.size(); i++) {
            var sides = new ArrayList<Side>();
            if (i > 0) {
                sides.add(new Side(spans.get(i - 1), false));
            }
            if (i < spans.size()) {
                sides.add(new Side(spans.get(i), true));
            }
            support(sides);
        }
        List<Variable> unknowns = unknownAt.values().stream().distinct().toList();
        List<Formula> equations = unknowns.stream().<Formula>map(this::equation).toList();
        sheet.step("spans.equations")
                .say("spans.equations.text")
                .sayIf(beam.supports().stream().anyMatch(Support::holdsRotation), "spans.equations.fixed")
                .sayIf(!beam.loads().stream().allMatch(Limits::isForce), "spans.equations.moving", common)
                .sayIf(
                        unknownAt.keySet().stream()
                                .anyMatch(side -> known.containsKey(side) && !isZero(known.get(side))),
                        "spans.equations.couple")
                .showing(this::figure);
        for (int i = 0; i < unknowns.size(); i++) {
            Variable unknown = unknowns.get(i);
            solved.put(
                    unknown,
                    sheet.cell("support-moment." + unknown.symbol().subscript(), unknown.symbol(), Kind.MOMENT, SOLVING)
                            .write(new Unknown(equations, unknowns, i), unknowns.size() <= MOST_SOLVED_BY_HAND));
        }
        sheet.step("spans.solve").say("spans.solve.text").showing(this::figure);
    }

    Formula clockwise(End end) {
        for (FreeSpan span : spans) {
            if (span.members.contains(end.member().leftEnd())) {
                return Finish.clockwise(
                        end, span.sagging(end, momentAt(new Side(span, true)), momentAt(new Side(span, false))));
            }
        }
        return overhangs.moment(end, beam);
    }

    private void terms() {
        var grid = new Grid(beam, "terms", "spans.terms.span")
                .column("L/I", Kind.LENGTH)
                .column("6Aa/LI", Kind.MOMENT_AREA)
                .column("6Ab/LI", Kind.MOMENT_AREA);
        var rows = new ArrayList<Table.Row>();
        for (FreeSpan span : spans) {
            Member member = span.left().member();
            double ratio = member.section().ei() / common;
            Formula inertia = ratio == 1 ? ONE : Givens.of(Symbol.of("I", span.label()), Kind.NUMBER, ratio, member);
            String id = span.left().near().name() + "." + span.right().near().name();
            Grid.Line line = grid.line(span.label());
            reduced.put(
                    span,
                    line.put(
                            "L/I",
                            new Rivals(quotient(span.length, inertia))
                                    .or(Mistake.of("i-left-out", span.length, member, span.label()))
                                    .writeTo(sheet.cell(
                                                    "reduced-length." + id,
                                                    Symbol.of("(L/I)", span.label()),
                                                    Kind.LENGTH,
                                                    TERMS)
                                            .at(member))));
            for (boolean aboutLeft : List.of(true, false)) {
                String heading = aboutLeft ? "6Aa/LI" : "6Ab/LI";
                Formula sixfold = product(constant(6), span.momentAbout(aboutLeft));
                Cell term = line.put(
                        heading,
                        new Rivals(quotient(sixfold, product(span.length, inertia)))
                                .or(Mistake.of(
                                        "centroid-other-support",
                                        quotient(
                                                product(constant(6), span.momentAbout(!aboutLeft)),
                                                product(span.length, inertia)),
                                        member))
                                .or(Mistake.of("i-left-out", quotient(sixfold, span.length), member, span.label()))
                                .writeTo(sheet.cell(
                                                "load-term." + id + (aboutLeft ? ".a" : ".b"),
                                                Symbol.of("(" + heading + ")", span.label()),
                                                Kind.MOMENT_AREA,
                                                TERMS)
                                        .at(member)));
                loadTerms.put(new Side(span, !aboutLeft), isZero(sixfold) ? ZERO : term);
            }
            rows.add(line.plain());
        }
        sheet.step("spans.terms")
                .say("spans.terms.text")
                .sayIf(beam.stiffness() != Structure.Stiffness.RELATIVE, "spans.terms.relative")
                .rows(grid.table(), rows.toArray(Table.Row[]::new))
                .showing(this::figure);
    }

    /** A fixed support has an unknown on each side, an inner one has one for both, and an outer one has none. */
    private void support(List<Side> sides) {
        Joint joint = sides.get(0).end().near();
        Formula couple = Givens.coupleOn(beam, joint);
        boolean fixed = beam.supportAt(joint).orElseThrow().holdsRotation();
        if (fixed || sides.size() == 2) {
            for (Side side : sides) {
                unknownAt.put(
                        side,
                        new Variable(Symbol.of(
                                "M", fixed && sides.size() == 2 ? side.end().label() : joint.name())));
                known.put(side, !fixed && side.isLeft ? couple : ZERO);
            }
            return;
        }
        Side side = sides.get(0);
        Formula hanging = sum(beam.endsAt(joint).stream()
                .filter(end -> overhangs.contains(end.member()))
                .map(end -> overhangs.moment(end, beam))
                .toList());
        Formula moment = signed(side.isLeft ? 1 : -1, difference(couple, hanging));
        known.put(
                side,
                isZero(moment)
                        ? ZERO
                        : new Rivals(moment)
                                .or(Mistake.of("overhang-hogs", negative(moment), joint))
                                .writeTo(sheet.cell(
                                                "support-moment." + joint.name(),
                                                Symbol.of("M", joint.name()),
                                                Kind.MOMENT,
                                                KNOWN)
                                        .at(joint)));
    }

    private Cell equation(Variable unknown) {
        List<Side> sides = unknownAt.keySet().stream()
                .filter(side -> unknown.equals(unknownAt.get(side)))
                .toList();
        Joint joint = sides.get(0).end().near();
        Formula moments = sum(sides.stream().map(side -> moments(side, 2)).toList());
        Formula loads = sum(
                sides.stream().map(side -> loadTerms.getOrDefault(side, ZERO)).toList());
        Formula moved = sum(sides.stream().map(this::movement).toList());
        return new Rivals(sum(moments, loads, moved))
                .or(Mistake.of(
                        "centroid-other-support",
                        sum(
                                moments,
                                sum(sides.stream()
                                        .map(side -> loadTerms.getOrDefault(side.far(), ZERO))
                                        .toList()),
                                moved),
                        joint))
                .or(Mistake.of(
                        "middle-not-doubled",
                        sum(sum(sides.stream().map(side -> moments(side, 1)).toList()), loads, moved),
                        joint))
                .or(Mistake.of("load-terms-side", sum(moments, negative(loads), moved), joint))
                .or(Mistake.of("settlement-side", sum(moments, loads, negative(moved)), joint))
                .writeTo(sheet.cell(
                                "three-moment." + unknown.symbol().subscript(),
                                Symbol.of(unknown.symbol().subscript()),
                                Kind.EQUATION,
                                EQUATIONS)
                        .at(joint));
    }

    private Formula moments(Side side, int weight) {
        return product(
                sum(product(constant(weight), momentAt(side)), momentAt(side.far())),
                Objects.requireNonNull(reduced.get(side.span)));
    }

    /** −6EI times the slope that the supports' own movements ask of this side. */
    private Formula movement(Side side) {
        Joint joint = side.end().near();
        Formula drop = difference(
                Givens.settlement(beam, joint, Vec.DOWN),
                Givens.settlement(beam, side.far().end().near(), Vec.DOWN));
        Formula slope = sum(
                quotient(drop, side.span.length), signed(side.isLeft ? 1 : -1, Givens.supportRotation(beam, joint)));
        return product(constant(-6), Givens.of(Symbol.of("EI"), Kind.RIGIDITY, common, null), slope);
    }

    private Formula momentAt(Side side) {
        Variable unknown = unknownAt.get(side);
        Formula open = unknown == null ? ZERO : solved.containsKey(unknown) ? solved.get(unknown) : unknown;
        return sum(open, known.getOrDefault(side, ZERO));
    }

    private List<Panel> figure() {
        List<Mark.Piece> pieces = spans.stream()
                .flatMap(span -> ((Mark.Diagram) span.diagram()).pieces().stream())
                .toList();
        return List.of(Sketch.loaded(), Sketch.drawing("spans.figure.free", Stream.of(new Mark.Diagram(true, pieces))));
    }
}
