package org.carryover.analysis;

import java.util.List;
import java.util.function.BiFunction;
import org.carryover.structure.Centreline;
import org.carryover.structure.End;
import org.carryover.structure.Vec;

/** The response of a curved member. Its shear and axial force are across and along the tangent. */
record CurvedResponse(CurvedSpan span, MemberResponse.EndForces forces, Vec startMovement, double startRotation)
        implements Response {

    static CurvedResponse of(CurvedSpan span, MemberResponse.EndForces forces, Vec startMovement, double chordTurn) {
        return new CurvedResponse(span, forces, startMovement, chordTurn + span.deformation(1, forces.basic()));
    }

    @Override
    public Profile axial() {
        return along((u, after) -> -before(u, after).force().dot(span.line.tangent(u)));
    }

    @Override
    public Profile shear() {
        return along(
                (u, after) -> before(u, after).force().dot(span.line.tangent(u).left()));
    }

    @Override
    public Profile bending() {
        return along((u, after) -> span.bending(before(u, after), u));
    }

    @Override
    public Profile rotation() {
        return along((u, after) -> startRotation - span.integral(at -> span.curvature(forces.basic(), at), u));
    }

    /** Each element before the section stretches, and swings the rest of the member round itself. */
    @Override
    public Profile displacement(Vec direction) {
        Centreline line = span.line;
        double[] basic = forces.basic();
        return along((u, after) -> startMovement.dot(direction)
                - startRotation * line.point(u).minus(line.point(0)).cross(direction)
                + span.integral(
                        at -> span.strain(basic, at) * line.tangent(at).dot(direction)
                                + span.curvature(basic, at)
                                        * line.point(u).minus(line.point(at)).cross(direction),
                        u));
    }

    @Override
    public Vec forceOn(End end) {
        return span.forceOn(end, forces.basic());
    }

    private CurvedSpan.Before before(double u, boolean after) {
        return span.before(forces.basic(), u, after);
    }

    private Profile along(BiFunction<Double, Boolean, Double> byParameter) {
        Centreline line = span.line;
        return new Profile() {
            @Override
            public double at(double x, boolean after) {
                return byParameter.apply(line.parameterAt(x), after);
            }

            @Override
            public List<Double> turningPoints(double from, double to) {
                return Roots.turningPoints(
                                u -> byParameter.apply(u, true), line.parameterAt(from), line.parameterAt(to))
                        .stream()
                        .map(line::stationAt)
                        .toList();
            }
        };
    }
}
