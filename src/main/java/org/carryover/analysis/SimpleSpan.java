package org.carryover.analysis;

import java.util.List;
import org.carryover.structure.End;
import org.carryover.structure.Load;
import org.carryover.structure.Member;
import org.carryover.structure.Section;
import org.carryover.structure.Vec;

/**
 * A member under its own loads alone: simply supported, with its ends sharing any load along it so that its mean axial
 * force is zero. The solver adds the end moments and the mean axial force to this.
 */
final class SimpleSpan {
    final Member member;
    final Macaulay axial;
    final Macaulay shear;
    final Macaulay bending;

    /** How much longer the member would be, free, than the distance between its joints. */
    final double freeElongation;

    /** The sagging curvature that temperature alone gives it. */
    final double freeCurvature;

    SimpleSpan(Member member, List<Load> loads) {
        this.member = member;
        double length = member.length();
        Macaulay across = total(loads, member.axis().left());
        Macaulay moments = across.integral();
        Section section = member.section();
        double elongation = 0;
        double curvature = 0;
        for (Load load : loads) {
            if (load instanceof Load.MemberCouple couple) {
                moments = moments.plus(couple.clockwise(), couple.at(), 0);
            } else if (load instanceof Load.Misfit misfit) {
                elongation += misfit.excess();
            } else if (load instanceof Load.Temperature heat) {
                elongation += section.alpha() * length * (heat.top() + heat.bottom()) / 2;
                curvature += heat.top() == heat.bottom()
                        ? 0
                        : section.alpha() * (heat.bottom() - heat.top()) / section.depth();
            }
        }
        double reaction = -moments.at(length, true) / length;
        shear = across.plusThroughout(reaction, 0);
        bending = moments.plusThroughout(reaction, 1);
        Macaulay pull = total(loads, member.axis()).times(-1);
        axial = pull.plusThroughout(-pull.integral().at(length, true) / length, 0);
        freeElongation = elongation;
        freeCurvature = curvature;
    }

    /** The force that the joint puts on this end. */
    Vec forceOn(End end) {
        double x = end.isStart() ? 0 : member.length();
        Vec onStartFace = member.axis()
                .left()
                .times(shear.at(x, !end.isStart()))
                .minus(member.axis().times(axial.at(x, !end.isStart())));
        return onStartFace.times(end.isStart() ? 1 : -1);
    }

    /** The clockwise turn of this end from the chord. */
    double rotationOf(End end) {
        return -slope(bending).at(end.isStart() ? 0 : member.length(), true);
    }

    /** The slope from the chord, towards the top, that these bending moments give. */
    Macaulay slope(Macaulay moments) {
        if (member.isBar()) {
            return Macaulay.ZERO;
        }
        Macaulay turn = moments.times(1 / member.section().ei())
                .plusThroughout(freeCurvature, 0)
                .integral();
        return turn.plusThroughout(-turn.integral().at(member.length(), true) / member.length(), 0);
    }

    /** The component of all the load between the start and x. */
    private static Macaulay total(List<Load> loads, Vec direction) {
        Macaulay total = Macaulay.ZERO;
        for (Load load : loads) {
            if (load instanceof Load.PointForce force) {
                total = total.plus(force.size() * force.direction().dot(direction), force.at(), 0);
            } else if (load instanceof Load.Distributed w) {
                double rise = (w.last() - w.first()) / (w.to() - w.from());
                Macaulay intensity = Macaulay.ZERO
                        .plus(w.first(), w.from(), 0)
                        .plus(rise, w.from(), 1)
                        .plus(-w.last(), w.to(), 0)
                        .plus(-rise, w.to(), 1);
                total = total.plus(intensity
                        .times(w.spread() * w.direction().dot(direction))
                        .integral());
            }
        }
        return total;
    }
}
