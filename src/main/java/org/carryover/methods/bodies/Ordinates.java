package org.carryover.methods.bodies;

import static org.carryover.worksheet.Formulas.ZERO;
import static org.carryover.worksheet.Formulas.difference;
import static org.carryover.worksheet.Formulas.isZero;
import static org.carryover.worksheet.Formulas.negative;
import static org.carryover.worksheet.Formulas.power;
import static org.carryover.worksheet.Formulas.product;
import static org.carryover.worksheet.Formulas.quotient;
import static org.carryover.worksheet.Formulas.sum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.carryover.structure.Centreline;
import org.carryover.structure.End;
import org.carryover.structure.Text;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Mark;
import org.carryover.worksheet.Skill;
import org.carryover.worksheet.Symbol;

/** A moment diagram by its values at the ends of straight portions, and the standard shapes that it splits into. */
public final class Ordinates {
    private static final Skill ORDINATES = new Skill("bodies.skill.ordinates");
    private static final Skill BULGE = new Skill("bodies.skill.bulge");

    private final LoadCase loaded;
    private final Map<Stretch, List<Formula>> ends = new LinkedHashMap<>();
    private final List<Shape> shapes = new ArrayList<>();

    /** Writes the cells, for the caller's step. The portions must be measured from their left ends. */
    public Ordinates(LoadCase loaded, List<Stretch> stretches) {
        this.loaded = loaded;
        Stretch before = null;
        for (Stretch stretch : stretches) {
            Formula left = before != null && continues(before, stretch) ? right(before) : ordinate(stretch, true);
            boolean level = !isZero(left) && isSame(left, cut(stretch, false).bending());
            ends.put(stretch, List.of(left, level ? left : ordinate(stretch, false)));
            split(stretch);
            before = stretch;
        }
    }

    public Formula left(Stretch stretch) {
        return Objects.requireNonNull(ends.get(stretch)).get(0);
    }

    public Formula right(Stretch stretch) {
        return Objects.requireNonNull(ends.get(stretch)).get(1);
    }

    public List<Shape> shapes() {
        return List.copyOf(shapes);
    }

    /** The whole diagram, drawn from these cells. */
    public Mark diagram() {
        return new Mark.Diagram(
                true,
                ends.keySet().stream()
                        .map(stretch -> stretch.piece(sum(shapes.stream()
                                .filter(shape -> shape.stretch().equals(stretch))
                                .map(shape -> shape.piece(shape.height()).expression())
                                .toList())))
                        .toList());
    }

    /** The shapes apart and numbered, each with its height scaled in some way. */
    public Mark parts(Function<Shape, Formula> height) {
        return new Mark.Shapes(
                shapes.stream().map(shape -> shape.piece(height.apply(shape))).toList(),
                shapes.stream().map(shape -> String.valueOf(shape.number())).toList());
    }

    private boolean continues(Stretch before, Stretch next) {
        return before.line()
                                .point(before.to())
                                .minus(next.line().point(next.from()))
                                .length()
                        < 1e-9 * next.line().span()
                && before.origin().axis().equals(next.origin().axis())
                && isSame(right(before), cut(next, true).bending());
    }

    private static boolean isSame(Formula first, Formula second) {
        return difference(first, second).number() == 0;
    }

    /** A moment that is zero needs no cell, and makes no shape. */
    private Formula ordinate(Stretch stretch, boolean left) {
        Cut cut = cut(stretch, left);
        Formula moment = cut.bending();
        double size = moment.operands().stream()
                .mapToDouble(term -> Math.abs(term.number()))
                .sum();
        End end = left ? stretch.origin() : stretch.origin().opposite();
        double at = left ? stretch.from() : stretch.to();
        boolean atJoint = left ? stretch.number() == 1 : at > stretch.line().span() * (1 - 1e-9);
        if (Math.abs(moment.number()) <= 1e-9 * size) {
            return ZERO;
        }
        Symbol name = atJoint
                ? Symbol.of("M", end.label())
                : new Symbol(
                        "M", stretch.origin().label(), Text.of("bodies.at", at).plain());
        return cut.bendingRivals(1)
                .writeTo(loaded.naming()
                        .cell(
                                loaded.sheet(),
                                "ordinate." + stretch.id() + (left ? ".left" : ".right"),
                                name,
                                true,
                                ORDINATES)
                        .at(stretch.member()));
    }

    /** From whichever side has fewer terms. */
    private Cut cut(Stretch stretch, boolean left) {
        double station = stretch.line().stationAt(left ? stretch.from() : stretch.to());
        return Stream.of(stretch.origin(), stretch.origin().opposite())
                .map(Centreline::from)
                .map(line -> Cut.at(
                        loaded,
                        line,
                        line.parameterAt(station),
                        left == line.origin().equals(stretch.origin())))
                .min(Comparator.comparingInt(
                        cut -> cut.bending().leaves(Formula.class).size()))
                .orElseThrow();
    }

    private void split(Stretch stretch) {
        Formula left = left(stretch);
        Formula right = right(stretch);
        Intensity w = Intensity.on(stretch, loaded.loading().loads());
        Formula squared = power(stretch.length(), 2);
        if (w.isUniform()
                && (isZero(left) || isZero(right))
                && isSame(sum(left, right), negative(quotient(product(w.atLeft(), squared), 2)))) {
            add(stretch, isZero(left) ? Shape.Form.SPANDREL_RIGHT : Shape.Form.SPANDREL_LEFT, sum(left, right));
            return;
        }
        if (left.equals(right)) {
            add(stretch, Shape.Form.RECTANGLE, left);
        } else {
            add(stretch, Shape.Form.FALLING, left);
            add(stretch, Shape.Form.RISING, right);
        }
        if (w.isUniform()) {
            bulge(stretch, Shape.Form.PARABOLA, product(w.atLeft(), squared), 8);
        } else {
            bulge(stretch, Shape.Form.CUBIC_LEFT, product(w.atLeft(), squared), 16);
            bulge(stretch, Shape.Form.CUBIC_RIGHT, product(w.atRight(), squared), 16);
        }
    }

    private void bulge(Stretch stretch, Shape.Form form, Formula wLSquared, int divisor) {
        if (!isZero(wLSquared)) {
            String number = String.valueOf(shapes.size() + 1);
            add(
                    stretch,
                    form,
                    loaded.naming()
                            .cell(loaded.sheet(), "bulge." + number, Symbol.of("h", number), true, BULGE)
                            .at(stretch.member())
                            .is(quotient(wLSquared, divisor)));
        }
    }

    private void add(Stretch stretch, Shape.Form form, Formula height) {
        if (!isZero(height)) {
            shapes.add(new Shape(stretch, form, height, shapes.size() + 1));
        }
    }
}
