package org.carryover.analysis;

import org.carryover.structure.End;
import org.carryover.structure.Member;
import org.carryover.structure.Vec;

/** The response of a straight member: that of its simple span, plus what its end forces and movements add. */
record StraightResponse(SimpleSpan span, MemberResponse.EndForces forces, Vec startMovement, Vec endMovement)
        implements Response {

    @Override
    public Macaulay axial() {
        return span.axial.plusThroughout(forces.tension(), 0);
    }

    @Override
    public Macaulay shear() {
        return span.shear.plusThroughout(shearFromMoments(), 0);
    }

    @Override
    public Macaulay bending() {
        return span.bending.plusThroughout(forces.startMoment(), 0).plusThroughout(shearFromMoments(), 1);
    }

    @Override
    public Macaulay rotation() {
        return span.slope(bending())
                .times(-1)
                .plusThroughout(MemberResponse.chordTurn(span.member, startMovement, endMovement), 0);
    }

    @Override
    public Macaulay displacement(Vec direction) {
        Member member = span.member;
        Macaulay chord = Macaulay.ZERO
                .plusThroughout(startMovement.dot(direction), 0)
                .plusThroughout(endMovement.minus(startMovement).dot(direction) / member.length(), 1);
        Macaulay across =
                span.slope(bending()).integral().times(member.axis().left().dot(direction));
        Macaulay lengthwise = span.axial
                .integral()
                .times(member.axis().dot(direction) / member.section().ea());
        return chord.plus(across).plus(lengthwise);
    }

    @Override
    public Vec forceOn(End end) {
        double x = end.distanceTo(0);
        return end.axis()
                .left()
                .times(shear().at(x, !end.isStart()))
                .minus(end.axis().times(axial().at(x, !end.isStart())));
    }

    private double shearFromMoments() {
        return -(forces.startMoment() + forces.endMoment()) / span.member.length();
    }
}
