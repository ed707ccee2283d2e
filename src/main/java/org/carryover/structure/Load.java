package org.carryover.structure;

/** Anything that acts on a structure. Distances run from the member's start, and directions are unit vectors. */
public sealed interface Load extends Part {
    /** A load on a joint or its support. */
    sealed interface OnJoint extends Load {
        Joint joint();
    }

    /** A load on a member. At the member's very end it acts just inside that end. */
    sealed interface OnMember extends Load {
        Member member();
    }

    record JointForce(Joint joint, double size, Vec direction) implements OnJoint {}

    record JointCouple(Joint joint, double clockwise) implements OnJoint {}

    record Settlement(Joint joint, double size, Vec direction) implements OnJoint {}

    record SupportRotation(Joint joint, double clockwise) implements OnJoint {}

    record PointForce(Member member, double size, Vec direction, double at) implements OnMember {}

    record MemberCouple(Member member, double clockwise, double at) implements OnMember {}

    /** Varies linearly from {@code first} to {@code last}. A projected load is per length at right angles to itself. */
    record Distributed(
            Member member, double first, double last, Vec direction, double from, double to, boolean projected)
            implements OnMember {
        public Distributed {
            if (!(from < to)) {
                throw new InvalidInput("structure.empty-range", from, to);
            }
        }

        /** What turns the stated intensity into one per length of member. */
        public double spread() {
            return projected && member.curve() == null ? Math.abs(member.axis().cross(direction)) : 1;
        }

        /** The stated intensity at a distance from the member's start. */
        public double intensityAt(double distance) {
            return first + (last - first) * (distance - from) / (to - from);
        }
    }

    /** The rise in temperature of each face. */
    record Temperature(Member member, double top, double bottom) implements OnMember {}

    /** The member was made too long by {@code excess}. */
    record Misfit(Member member, double excess) implements OnMember {}
}
