package org.carryover.methods.steps;

import static org.carryover.worksheet.Formulas.constant;
import static org.carryover.worksheet.Formulas.difference;
import static org.carryover.worksheet.Formulas.power;
import static org.carryover.worksheet.Formulas.product;
import static org.carryover.worksheet.Formulas.quotient;
import static org.carryover.worksheet.Formulas.sum;

import java.util.ArrayList;
import java.util.List;
import org.carryover.structure.End;
import org.carryover.structure.Load;
import org.carryover.structure.Member;
import org.carryover.structure.Structure;
import org.carryover.structure.Vec;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Formulas;
import org.carryover.worksheet.Variable;

/**
 * A length of a member over which one expression holds. x runs from the member's left end, shear is positive when it
 * turns the piece clockwise, and sagging is positive.
 *
 * @param loadShear what the loads to the left of x add to the shear
 * @param loadMoment what they add to the bending moment
 * @param loadPush what they push along the member, away from the left end
 */
record Portion(End origin, Cell.Range range, Formula loadShear, Formula loadMoment, Formula loadPush) {
    /** The expressions that hold at a distance from the left end. It may lie a hair outside the member. */
    static Portion at(Structure structure, Member member, double x) {
        return between(structure, member.leftEnd(), new Cell.Range(x, x));
    }

    static List<Portion> of(Structure structure, Member member) {
        End origin = member.leftEnd();
        List<Double> breaks = structure.breaksOn(member).stream()
                .map(origin::distanceTo)
                .sorted()
                .toList();
        var portions = new ArrayList<Portion>();
        for (int i = 1; i < breaks.size(); i++) {
            if (breaks.get(i) - breaks.get(i - 1) > 1e-9 * member.length()) {
                portions.add(between(structure, origin, new Cell.Range(breaks.get(i - 1), breaks.get(i))));
            }
        }
        return portions;
    }

    Formula shear(Formula endShear) {
        return sum(endShear, loadShear);
    }

    Formula bending(Formula clockwiseEndMoment, Formula endShear) {
        return sum(clockwiseEndMoment, product(endShear, Variable.X), loadMoment);
    }

    private static Portion between(Structure structure, End origin, Cell.Range range) {
        double middle = (range.from() + range.to()) / 2;
        Vec up = origin.axis().left();
        var shear = new ArrayList<Formula>();
        var moment = new ArrayList<Formula>();
        var push = new ArrayList<Formula>();
        for (Load load : structure.loadsOn(origin.member())) {
            if (load instanceof Load.MemberCouple couple && origin.distanceTo(couple.at()) < middle) {
                moment.add(Givens.couple(couple.clockwise(), load));
            } else if (load instanceof Load.Distributed w
                    && w.from() < origin.distanceTo(middle)
                    && origin.distanceTo(middle) < w.to()) {
                Formula run = beyond(origin.distanceTo(origin.isStart() ? w.from() : w.to()), load);
                Formula first = Resultant.intensity(w, origin.isStart());
                Formula rise = w.first() == w.last()
                        ? Formulas.ZERO
                        : difference(Resultant.intensity(w, !origin.isStart()), first);
                Formula extent = Resultant.coversSpan(w)
                        ? Givens.length(w.member())
                        : Givens.distance("c", w.to() - w.from(), load);
                Formula across = Givens.cosine(w.direction(), up);
                shear.add(product(first, across, run));
                shear.add(quotient(product(rise, across, power(run, 2)), product(constant(2), extent)));
                Formula along = Givens.cosine(w.direction(), origin.axis());
                push.add(product(first, along, run));
                push.add(quotient(product(rise, along, power(run, 2)), product(constant(2), extent)));
                moment.add(quotient(product(first, across, power(run, 2)), 2));
                moment.add(quotient(product(rise, across, power(run, 3)), product(constant(6), extent)));
            } else {
                for (Resultant passed : Resultant.of(load)) {
                    if (origin.distanceTo(passed.at()) < middle) {
                        shear.add(passed.component(up));
                        push.add(passed.component(origin.axis()));
                        moment.add(product(passed.component(up), beyond(origin.distanceTo(passed.at()), load)));
                    }
                }
            }
        }
        return new Portion(origin, range, sum(shear), sum(moment), sum(push));
    }

    private static Formula beyond(double position, Load load) {
        return difference(Variable.X, Givens.distance("a", position, load));
    }
}
