package org.carryover.analysis;

import java.util.List;
import org.carryover.structure.Member;
import org.carryover.structure.Vec;

/** The internal forces and the deflected shape of one member. */
public final class MemberResponse {
    private final SimpleSpan span;
    private final List<Double> breaks;
    private final Vec startMovement;
    private final Vec endMovement;
    private final Macaulay axial;
    private final Macaulay shear;
    private final Macaulay bending;

    /** The mean tension, and the clockwise moments on the two ends. */
    record EndForces(double tension, double startMoment, double endMoment) {}

    MemberResponse(SimpleSpan span, List<Double> breaks, EndForces forces, Vec startMovement, Vec endMovement) {
        this.span = span;
        this.breaks = breaks;
        this.startMovement = startMovement;
        this.endMovement = endMovement;
        double fromMoments = -(forces.startMoment + forces.endMoment) / span.member.length();
        axial = span.axial.plusThroughout(forces.tension, 0);
        shear = span.shear.plusThroughout(fromMoments, 0);
        bending = span.bending.plusThroughout(forces.startMoment, 0).plusThroughout(fromMoments, 1);
    }

    /** Tension is positive. */
    public Along axial() {
        return new Along(axial, breaks);
    }

    /** Positive when it turns the piece clockwise. */
    public Along shear() {
        return new Along(shear, breaks);
    }

    /** Positive when the top is compressed. */
    public Along bending() {
        return new Along(bending, breaks);
    }

    /** Clockwise. */
    public Along rotation() {
        return new Along(span.slope(bending).times(-1).plusThroughout(chordRotation(), 0), breaks);
    }

    /** Clockwise. */
    public double chordRotation() {
        return endMovement.minus(startMovement).cross(span.member.axis()) / span.member.length();
    }

    public Along displacement(Vec direction) {
        Member member = span.member;
        Macaulay chord = Macaulay.ZERO
                .plusThroughout(startMovement.dot(direction), 0)
                .plusThroughout(endMovement.minus(startMovement).dot(direction) / member.length(), 1);
        Macaulay across =
                span.slope(bending).integral().times(member.axis().left().dot(direction));
        Macaulay lengthwise = span.axial
                .integral()
                .times(member.axis().dot(direction) / member.section().ea());
        return new Along(chord.plus(across).plus(lengthwise), breaks);
    }
}
