package org.carryover.structure;

import java.util.List;

/**
 * What holds a joint.
 *
 * @param normal the direction of a roller's or slider's reaction
 * @param kx spring stiffness, zero for none; so too {@code ky} and {@code kr}
 */
public record Support(Joint joint, Type type, Vec normal, double kx, double ky, double kr) {
    /** A slider gives one force and a moment. */
    public enum Type {
        FIXED,
        PIN,
        ROLLER,
        SLIDER,
        SPRING
    }

    public Support {
        if (type == Type.SPRING && kx == 0 && ky == 0 && kr == 0) {
            throw new InvalidInput("structure.spring-without-stiffness", joint.name());
        }
    }

    public static Support of(Joint joint, Type type) {
        return new Support(joint, type, Vec.UP, 0, 0, 0);
    }

    /** The directions in which the joint cannot move at all. */
    public List<Vec> heldDirections() {
        return switch (type) {
            case FIXED, PIN -> List.of(Vec.RIGHT, Vec.UP);
            case ROLLER, SLIDER -> List.of(normal);
            case SPRING -> List.of();
        };
    }

    public boolean holdsRotation() {
        return type == Type.FIXED || type == Type.SLIDER;
    }

    public boolean hasSprings() {
        return kx > 0 || ky > 0 || kr > 0;
    }

    /** Whether the reaction can have a component in this direction. */
    public boolean resists(Vec direction) {
        return heldDirections().stream().anyMatch(held -> Math.abs(held.dot(direction)) > 1e-12)
                || (kx > 0 && direction.x() != 0)
                || (ky > 0 && direction.y() != 0);
    }

    public boolean resistsRotation() {
        return holdsRotation() || kr > 0;
    }
}
