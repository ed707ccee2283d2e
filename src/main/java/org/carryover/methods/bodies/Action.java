package org.carryover.methods.bodies;

import static org.carryover.worksheet.Formulas.ZERO;
import static org.carryover.worksheet.Formulas.product;

import org.carryover.methods.steps.Givens;
import org.carryover.structure.End;
import org.carryover.structure.Joint;
import org.carryover.structure.Member;
import org.carryover.structure.Part;
import org.carryover.structure.Vec;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Mark;
import org.carryover.worksheet.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * A force, or with no direction a clockwise couple.
 *
 * @param on a joint; a member's end, for what a pin or a cut puts on it; or a member
 * @param station on a member, the distance from its start
 * @param source what the figure points at for it; null for what a method applies
 */
public record Action(
        Part on,
        double station,
        Spot at,
        @Nullable Vec direction,
        Formula size,
        @Nullable Part source) {
    public static Action on(Joint joint, @Nullable Vec direction, Formula size) {
        return new Action(joint, 0, Spot.at(joint.at()), direction, size, null);
    }

    public static Action on(Member member, double station, @Nullable Vec direction, Formula size) {
        return new Action(member, station, Spot.at(member.pointAt(station)), direction, size, null);
    }

    static Action on(End end, @Nullable Vec direction, Formula size) {
        return new Action(end, 0, Spot.at(end.near().at()), direction, size, end);
    }

    public Action times(Formula factor) {
        return new Action(on, station, at, direction, product(factor, size), source);
    }

    Action of(Part part) {
        return new Action(on, station, at, direction, size, part);
    }

    public Formula component(Vec along) {
        return direction == null ? ZERO : product(size, Givens.cosine(direction, along, source));
    }

    public Formula momentAbout(Spot centre) {
        return direction == null ? size : product(size, at.arm(direction, centre, source));
    }

    /** The arrow for this, under a name. */
    public Mark mark(Symbol name, Mark.Role role) {
        Vec facing = on instanceof End end ? end.axis() : Vec.UP;
        return direction == null
                ? new Mark.Twist(at.point(), facing, name, size, role)
                : new Mark.Arrow(at.point(), direction, name, size, false, role);
    }
}
