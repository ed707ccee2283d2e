package org.carryover.analysis;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.carryover.structure.End;
import org.carryover.structure.Joint;
import org.carryover.structure.Member;
import org.carryover.structure.Structure;
import org.carryover.structure.Support;
import org.carryover.structure.Vec;

/**
 * Numbers the joint displacements, and writes any deformation as a row of their coefficients. A joint has a rotation
 * only where something is joined rigidly to it. Rotations are multiplied by a typical length, so that every
 * coefficient is near 1 whatever the units.
 */
final class Freedoms {
    private final Map<Joint, Integer> first = new HashMap<>();
    private final Set<Joint> turning = new HashSet<>();
    private final double typicalLength;
    private final int count;

    Freedoms(Structure structure) {
        int next = 0;
        for (Joint joint : structure.joints()) {
            first.put(joint, next);
            if (structure.endsAt(joint).stream().anyMatch(end -> !end.isHinged())
                    || structure
                            .supportAt(joint)
                            .filter(Support::resistsRotation)
                            .isPresent()) {
                turning.add(joint);
            }
            next += turning.contains(joint) ? 3 : 2;
        }
        count = next;
        typicalLength = structure.members().stream()
                .mapToDouble(Member::length)
                .average()
                .orElseThrow();
    }

    int count() {
        return count;
    }

    boolean turns(Joint joint) {
        return turning.contains(joint);
    }

    RealVector movement(Joint joint, Vec direction) {
        var row = new ArrayRealVector(count);
        row.setEntry(indexOf(joint), direction.x());
        row.setEntry(indexOf(joint) + 1, direction.y());
        return row;
    }

    Vec movementIn(RealVector displacements, Joint joint) {
        return new Vec(displacements.getEntry(indexOf(joint)), displacements.getEntry(indexOf(joint) + 1));
    }

    RealVector rotation(Joint joint) {
        var row = new ArrayRealVector(count);
        row.setEntry(indexOf(joint) + 2, 1 / typicalLength);
        return row;
    }

    RealVector elongation(Member member) {
        return relative(member, member.axis());
    }

    /** The clockwise turn of a rigidly joined end from its member's chord. */
    RealVector bend(End end) {
        Member member = end.member();
        return rotation(end.near()).add(relative(member, member.axis().left().times(1 / member.length())));
    }

    private RealVector relative(Member member, Vec direction) {
        return movement(member.end(), direction).subtract(movement(member.start(), direction));
    }

    private int indexOf(Joint joint) {
        return Objects.requireNonNull(first.get(joint));
    }
}
