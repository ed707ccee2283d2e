package org.carryover.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.linear.RealVector;
import org.carryover.structure.End;
import org.carryover.structure.Joint;
import org.carryover.structure.Load;
import org.carryover.structure.Member;
import org.carryover.structure.Refusal;
import org.carryover.structure.Structure;
import org.carryover.structure.Vec;

/** The exact response of a structure, by the direct stiffness method. */
public final class Solution {
    private final Structure structure;
    private final Freedoms freedoms;
    private final RealVector displacements;
    private final Map<Member, MemberResponse> responses = new HashMap<>();

    private Solution(Structure structure, List<Prop> props) {
        this.structure = structure;
        var assembly = new Assembly(structure, props);
        freedoms = assembly.freedoms;
        var ties = new Ties(assembly.ties, freedoms.count());
        displacements = ties.displacements(assembly.stiffness, assembly.loads);
        double[] tieForces = ties.forces(assembly.loads.subtract(assembly.stiffness.operate(displacements)));
        for (SimpleSpan span : assembly.spans) {
            Member member = span.member;
            keep(
                    member,
                    new StraightResponse(
                            span,
                            assembly.endForces(span, displacements, tieForces),
                            movement(member.start()),
                            movement(member.end())));
        }
        for (CurvedSpan span : assembly.curves) {
            Member member = span.member;
            keep(
                    member,
                    CurvedResponse.of(
                            span,
                            assembly.endForces(span, displacements),
                            movement(member.start()),
                            chordTurn(member)));
        }
    }

    private void keep(Member member, Response response) {
        responses.put(member, new MemberResponse(response, structure.breaksOn(member), chordTurn(member)));
    }

    private double chordTurn(Member member) {
        return MemberResponse.chordTurn(member, movement(member.start()), movement(member.end()));
    }

    /** Solves a structure by the direct stiffness method.
     *
     * @throws Refusal if the structure is unstable, or would have to stretch a member that cannot */
    public static Solution of(Structure structure) {
        return of(structure, List.of());
    }

    /** The response with extra restraints, as in the held and the swayed frames of a hand method. */
    public static Solution of(Structure structure, List<Prop> props) {
        Stability.require(structure);

        return new Solution(structure, props);
    }

    public MemberResponse along(Member member) {
        return Objects.requireNonNull(responses.get(member));
    }

    /** Clockwise, on the member. */
    public double moment(End end) {
        Along bending = along(end.member()).bending();
        return end.isHinged()
                ? 0
                : end.isStart()
                        ? bending.at(0)
                        : -bending.justAfter(end.member().extent());
    }

    public Vec movement(Joint joint) {
        return freedoms.movementIn(displacements, joint);
    }

    /** Clockwise. At a hinge, where each member turns on its own, that of the first member. */
    public double rotation(Joint joint) {
        if (freedoms.turns(joint)) {
            return freedoms.rotation(joint).dotProduct(displacements);
        }
        End end = structure.endsAt(joint).get(0);
        return along(end.member())
                .rotation()
                .at(end.isStart() ? 0 : end.member().extent());
    }

    /** The force that the support, with any prop, puts on the joint. */
    public Vec reaction(Joint joint) {
        Vec total = Vec.ZERO;
        for (End end : structure.endsAt(joint)) {
            total = total.plus(along(end.member()).forceOn(end));
        }
        for (Load load : structure.loadsOn(joint)) {
            if (load instanceof Load.JointForce force) {
                total = total.minus(force.direction().times(force.size()));
            }
        }
        return total;
    }

    /** Clockwise. */
    public double reactionMoment(Joint joint) {
        double total =
                structure.endsAt(joint).stream().mapToDouble(this::moment).sum();
        for (Load load : structure.loadsOn(joint)) {
            if (load instanceof Load.JointCouple couple) {
                total -= couple.clockwise();
            }
        }
        return total;
    }
}
