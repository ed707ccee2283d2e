package org.carryover.methods.steps;

import static org.carryover.worksheet.Formulas.difference;
import static org.carryover.worksheet.Formulas.product;
import static org.carryover.worksheet.Formulas.quotient;
import static org.carryover.worksheet.Formulas.sum;

import java.util.ArrayList;
import java.util.List;
import org.carryover.structure.End;
import org.carryover.structure.Joint;
import org.carryover.structure.Load;
import org.carryover.structure.Member;
import org.carryover.structure.Part;
import org.carryover.structure.Structure;
import org.carryover.structure.Vec;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Formulas;
import org.carryover.worksheet.Given;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Symbol;

/** Sums of the applied loads, as formulas. Moments are clockwise. */
public final class Statics {
    private Statics() {}

    /** The lever arm of a force about a point, negative if the force turns counterclockwise. */
    static Formula arm(Vec through, Vec direction, Vec about, Part part) {
        Vec reach = through.minus(about);
        double arm = direction.cross(reach);
        return Math.abs(arm) <= 1e-12 * reach.length()
                ? Formulas.ZERO
                : Givens.signed(
                        Symbol.of("d", part instanceof Joint joint ? joint.name() : ""), Kind.LENGTH, arm, part);
    }

    public static Formula force(List<Load> loads, Vec along) {
        var terms = new ArrayList<Formula>();
        for (Load load : loads) {
            if (load instanceof Load.JointForce force) {
                terms.add(product(size(force), Givens.cosine(force.direction(), along)));
            }
            Resultant.of(load).forEach(resultant -> terms.add(resultant.component(along)));
        }
        return sum(terms);
    }

    static Formula moment(List<Load> loads, Vec about) {
        var terms = new ArrayList<Formula>();
        for (Load load : loads) {
            if (load instanceof Load.JointForce force) {
                terms.add(product(size(force), arm(force.joint().at(), force.direction(), about, load)));
            } else if (load instanceof Load.JointCouple couple) {
                terms.add(Givens.couple(couple.clockwise(), load));
            } else if (load instanceof Load.MemberCouple couple) {
                terms.add(Givens.couple(couple.clockwise(), load));
            }
            Resultant.of(load).forEach(resultant -> terms.add(resultant.momentAbout(about)));
        }
        return sum(terms);
    }

    static Formula couplesOn(Structure structure, Member member) {
        return moment(
                structure.loadsOn(member).stream()
                        .filter(Load.MemberCouple.class::isInstance)
                        .toList(),
                Vec.ZERO);
    }

    /** What one end of a simply supported member takes of the forces on it, along a direction. */
    public static Formula share(Structure structure, End end, Vec along) {
        return sum(Resultant.on(structure, end.member()).stream()
                .map(part -> part.shareOf(end, along))
                .toList());
    }

    /** The shear at one end of a loaded member, given the sum of its clockwise end moments. */
    public static Formula endShear(Structure structure, End end, Formula endMoments) {
        Formula turning = sum(endMoments, couplesOn(structure, end.member()));
        return difference(
                share(structure, end, end.axis().left().times(-1)), quotient(turning, Givens.length(end.member())));
    }

    private static Given size(Load.JointForce force) {
        return Givens.of(Symbol.of("P", force.joint().name()), Kind.FORCE, force.size(), force);
    }
}
