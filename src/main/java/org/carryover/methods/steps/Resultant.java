package org.carryover.methods.steps;

import static org.carryover.worksheet.Formulas.product;
import static org.carryover.worksheet.Formulas.quotient;

import java.util.List;
import java.util.stream.Stream;
import org.carryover.structure.End;
import org.carryover.structure.Load;
import org.carryover.structure.Member;
import org.carryover.structure.Structure;
import org.carryover.structure.Vec;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Formulas;
import org.carryover.worksheet.Given;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Symbol;

/**
 * A force on a member that stands for a load, or for part of one: a trapezoid is two triangles.
 *
 * @param at the distance from the member's start
 * @param shares the force that the start and the end would take on simple supports
 */
record Resultant(Load.OnMember load, Formula size, Vec direction, double at, List<Formula> shares) {
    static List<Resultant> on(Structure structure, Member member) {
        return structure.loadsOn(member).stream()
                .flatMap(load -> of(load).stream())
                .toList();
    }

    static List<Resultant> of(Load load) {
        if (load instanceof Load.PointForce force) {
            return List.of(byLeverRule(force, size(force), force.direction(), force.at()));
        }
        if (!(load instanceof Load.Distributed w)) {
            return List.of();
        }
        if (w.first() == w.last()) {
            return List.of(block(w, intensity(w, true), 1, 1.0 / 2));
        }
        return Stream.of(block(w, intensity(w, true), 2, 1.0 / 3), block(w, intensity(w, false), 2, 2.0 / 3))
                .filter(part -> !Formulas.isZero(part.size))
                .toList();
    }

    static Given size(Load.PointForce force) {
        return Givens.of(Symbol.of("P"), Kind.FORCE, force.size(), force);
    }

    /** The load per length of member at the first or the last point that it covers. */
    static Formula intensity(Load.Distributed w, boolean first) {
        double value = first ? w.first() : w.last();
        if (value == 0) {
            return Formulas.ZERO;
        }
        boolean trapezoid = w.first() != w.last() && w.first() != 0 && w.last() != 0;
        Given stated = Givens.of(Symbol.of("w", trapezoid ? (first ? "1" : "2") : ""), Kind.INTENSITY, value, w);
        Vec across = w.member().axis().left();
        Formula spread = Givens.cosine(across.times(across.dot(w.direction()) < 0 ? -1 : 1), w.direction());
        return w.projected() && w.member().curve() == null ? product(stated, spread) : stated;
    }

    static boolean coversSpan(Load.Distributed w) {
        return w.from() == 0 && w.to() == w.member().length();
    }

    /** The part of this force, along a direction, that one end takes. */
    Formula shareOf(End end, Vec along) {
        Formula share = shares.get(end.isStart() ? 0 : 1);
        return product(share, Givens.cosine(direction, along));
    }

    Formula component(Vec along) {
        return product(size, Givens.cosine(direction, along));
    }

    /** Clockwise. */
    Formula momentAbout(Vec point) {
        return product(size, Statics.arm(load.member().pointAt(at), direction, point, load));
    }

    private static Resultant block(Load.Distributed w, Formula intensity, int divisor, double centroid) {
        double extent = w.to() - w.from();
        double at = w.from() + centroid * extent;
        if (!coversSpan(w)) {
            return byLeverRule(
                    w, quotient(product(intensity, Givens.distance("c", extent, w)), divisor), w.direction(), at);
        }
        Formula whole = product(intensity, Givens.length(w.member()));
        List<Formula> shares = List.of(
                quotient(whole, Math.rint(divisor / (1 - centroid))), quotient(whole, Math.rint(divisor / centroid)));
        return new Resultant(w, quotient(whole, divisor), w.direction(), at, shares);
    }

    private static Resultant byLeverRule(Load.OnMember load, Formula size, Vec direction, double at) {
        Member member = load.member();
        List<Formula> shares = member.ends().stream()
                .map(end -> quotient(product(size, distanceFrom(end.opposite(), at, load)), Givens.length(member)))
                .toList();
        return new Resultant(load, size, direction, at, shares);
    }

    /** a from the left end, b from the right. */
    static Formula distanceFrom(End end, double at, Load load) {
        return Givens.distance(end.equals(end.member().leftEnd()) ? "a" : "b", end.distanceTo(at), load);
    }
}
