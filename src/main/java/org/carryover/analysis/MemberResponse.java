package org.carryover.analysis;

import java.util.List;
import org.carryover.structure.End;
import org.carryover.structure.Member;
import org.carryover.structure.Vec;

/** The internal forces and the deflected shape of one member. */
public final class MemberResponse {
    private final Response response;
    private final List<Double> breaks;
    private final double chordRotation;

    /** The mean tension along the chord, and the clockwise moments on the two ends. */
    record EndForces(double tension, double startMoment, double endMoment) {
        double[] basic() {
            return new double[] {tension, startMoment, endMoment};
        }
    }

    MemberResponse(Response response, List<Double> breaks, double chordRotation) {
        this.response = response;
        this.breaks = breaks;
        this.chordRotation = chordRotation;
    }

    /** Tension is positive. */
    public Along axial() {
        return new Along(response.axial(), breaks);
    }

    /** Positive when it turns the piece clockwise. */
    public Along shear() {
        return new Along(response.shear(), breaks);
    }

    /** Positive when the top is compressed. */
    public Along bending() {
        return new Along(response.bending(), breaks);
    }

    /** Clockwise. */
    public Along rotation() {
        return new Along(response.rotation(), breaks);
    }

    /** Clockwise. */
    public double chordRotation() {
        return chordRotation;
    }

    public Along displacement(Vec direction) {
        return new Along(response.displacement(direction), breaks);
    }

    Vec forceOn(End end) {
        return response.forceOn(end);
    }

    static double chordTurn(Member member, Vec startMovement, Vec endMovement) {
        return endMovement.minus(startMovement).cross(member.axis()) / member.length();
    }
}
