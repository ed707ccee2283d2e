package org.carryover.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.carryover.structure.End;
import org.carryover.structure.Joint;
import org.carryover.structure.Load;
import org.carryover.structure.Member;
import org.carryover.structure.Structure;
import org.carryover.structure.Support;
import org.carryover.structure.Vec;

/** The direct stiffness method's K, f and ties for one structure. */
final class Assembly {
    final Freedoms freedoms;
    final RealMatrix stiffness;
    final RealVector loads;
    final List<Ties.Tie> ties = new ArrayList<>();
    final List<SimpleSpan> spans = new ArrayList<>();
    final List<CurvedSpan> curves = new ArrayList<>();

    /** Where each member that does not stretch stands in {@link #ties}. */
    private final Map<Member, Integer> tieOf = new HashMap<>();

    Assembly(Structure structure, List<Prop> props) {
        freedoms = new Freedoms(structure);
        stiffness = new Array2DRowRealMatrix(freedoms.count(), freedoms.count());
        loads = new ArrayRealVector(freedoms.count());
        for (Member member : structure.members()) {
            if (member.curve() == null) {
                addMember(new SimpleSpan(member, structure.loadsOn(member)));
            } else {
                addCurve(new CurvedSpan(structure, member));
            }
        }
        structure.supports().forEach(support -> addSupport(support, structure.loadsOn(support.joint())));
        props.forEach(prop -> tie(freedoms.movement(prop.joint(), prop.direction()), prop.movement()));
        for (Load load : structure.loads()) {
            if (load instanceof Load.JointForce force) {
                load(freedoms.movement(force.joint(), force.direction()), force.size());
            } else if (load instanceof Load.JointCouple couple) {
                load(freedoms.rotation(couple.joint()), couple.clockwise());
            }
        }
    }

    MemberResponse.EndForces endForces(SimpleSpan span, RealVector displacements, double[] tieForces) {
        Member member = span.member;
        Integer tie = tieOf.get(member);
        double tension = tie != null
                ? tieForces[tie]
                : member.section().ea()
                        / member.length()
                        * (freedoms.elongation(member).dotProduct(displacements) - span.freeElongation);
        double[] moments = new double[2];
        for (End near : rigidEnds(member)) {
            for (End other : rigidEnds(member)) {
                double bend = freedoms.bend(other).dotProduct(displacements) - span.rotationOf(other);
                moments[near.isStart() ? 0 : 1] += bendingStiffness(near, other) * bend;
            }
        }
        return new MemberResponse.EndForces(tension, moments[0], moments[1]);
    }

    MemberResponse.EndForces endForces(CurvedSpan span, RealVector displacements) {
        int[] carried = span.carried();
        double[] found = span.stiffness()
                .operate(Arrays.stream(carried)
                        .mapToDouble(i -> deformation(span.member, i).dotProduct(displacements)
                                - span.deformation(i, new double[3]))
                        .toArray());
        double[] basic = new double[3];
        IntStream.range(0, carried.length).forEach(i -> basic[carried[i]] = found[i]);
        return new MemberResponse.EndForces(basic[0], basic[1], basic[2]);
    }

    private void addCurve(CurvedSpan span) {
        int[] carried = span.carried();
        RealMatrix k = span.stiffness();
        for (int j = 0; j < carried.length; j++) {
            double slack = span.deformation(carried[j], new double[3]);
            for (int i = 0; i < carried.length; i++) {
                spring(
                        deformation(span.member, carried[i]),
                        deformation(span.member, carried[j]),
                        k.getEntry(i, j),
                        slack);
            }
        }
        span.member.ends().forEach(end -> load(freedoms.movement(end.near(), span.forceOn(end, new double[3])), -1));
        curves.add(span);
    }

    private RealVector deformation(Member member, int basicForce) {
        return basicForce == 0
                ? freedoms.elongation(member)
                : freedoms.bend(member.ends().get(basicForce - 1));
    }

    private void addMember(SimpleSpan span) {
        Member member = span.member;
        RealVector elongation = freedoms.elongation(member);
        if (member.section().stretches()) {
            spring(elongation, elongation, member.section().ea() / member.length(), span.freeElongation);
        } else {
            tieOf.put(member, ties.size());
            ties.add(new Ties.Tie(elongation, span.freeElongation, member.length(), member.name()));
        }
        for (End near : rigidEnds(member)) {
            for (End other : rigidEnds(member)) {
                spring(
                        freedoms.bend(near),
                        freedoms.bend(other),
                        bendingStiffness(near, other),
                        span.rotationOf(other));
            }
        }
        member.ends().forEach(end -> load(freedoms.movement(end.near(), span.forceOn(end)), -1));
        spans.add(span);
    }

    /** A settlement moves the ground under the support, and with it the foot of any spring. */
    private void addSupport(Support support, List<Load> imposed) {
        Vec shift = Vec.ZERO;
        double turn = 0;
        for (Load load : imposed) {
            if (load instanceof Load.Settlement settlement) {
                shift = shift.plus(settlement.direction().times(settlement.size()));
            } else if (load instanceof Load.SupportRotation rotation) {
                turn += rotation.clockwise();
            }
        }
        Joint joint = support.joint();
        for (Vec direction : support.heldDirections()) {
            tie(freedoms.movement(joint, direction), shift.dot(direction));
        }
        spring(freedoms.movement(joint, Vec.RIGHT), freedoms.movement(joint, Vec.RIGHT), support.kx(), shift.x());
        spring(freedoms.movement(joint, Vec.UP), freedoms.movement(joint, Vec.UP), support.ky(), shift.y());
        if (support.holdsRotation()) {
            tie(freedoms.rotation(joint), turn);
        } else if (support.kr() > 0) {
            spring(freedoms.rotation(joint), freedoms.rotation(joint), support.kr(), turn);
        }
    }

    /** Adds a force k·(strain·d − slack), which works through {@code action}. */
    private void spring(RealVector action, RealVector strain, double k, double slack) {
        for (int i = 0; i < freedoms.count(); i++) {
            for (int j = 0; action.getEntry(i) != 0 && j < freedoms.count(); j++) {
                stiffness.addToEntry(i, j, k * action.getEntry(i) * strain.getEntry(j));
            }
        }
        load(action, k * slack);
    }

    private void load(RealVector row, double size) {
        loads.combineToSelf(1, size, row);
    }

    private void tie(RealVector row, double value) {
        ties.add(new Ties.Tie(row, value, 0, ""));
    }

    private static List<End> rigidEnds(Member member) {
        return member.ends().stream().filter(end -> !end.isHinged()).toList();
    }

    private static double bendingStiffness(End near, End other) {
        int factor = near.opposite().isHinged() ? 3 : near.equals(other) ? 4 : 2;
        return factor * near.member().section().ei() / near.member().length();
    }
}
