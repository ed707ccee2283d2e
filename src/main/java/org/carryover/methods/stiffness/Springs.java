package org.carryover.methods.stiffness;

import java.util.ArrayList;
import java.util.List;
import org.carryover.methods.steps.Givens;
import org.carryover.structure.Joint;
import org.carryover.structure.Structure;
import org.carryover.structure.Vec;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Given;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Symbol;
import org.jspecify.annotations.Nullable;

/** The springs of the supports. One that lies along a direction that its support holds anyway does nothing. */
final class Springs {
    /** @param direction null for one that resists rotation */
    record Spring(Joint joint, @Nullable Vec direction, Given stiffness) {}

    private Springs() {}

    static List<Spring> at(Structure structure, Joint joint) {
        var springs = new ArrayList<Spring>();
        structure.supportAt(joint).ifPresent(support -> {
            for (Vec direction : List.of(Vec.RIGHT, Vec.UP)) {
                boolean level = direction.equals(Vec.RIGHT);
                double stiffness = level ? support.kx() : support.ky();
                if (stiffness > 0 && support.heldDirections().stream().noneMatch(held -> held.cross(direction) == 0)) {
                    springs.add(new Spring(
                            joint,
                            direction,
                            Givens.of(
                                    new Symbol("k", level ? "x" : "y", joint.name()),
                                    Kind.INTENSITY,
                                    stiffness,
                                    joint)));
                }
            }
            if (support.kr() > 0 && !support.holdsRotation()) {
                springs.add(new Spring(
                        joint,
                        null,
                        Givens.of(new Symbol("k", "r", joint.name()), Kind.STIFFNESS, support.kr(), joint)));
            }
        });
        return springs;
    }

    /** How far the ground under a spring moves along it, or turns clockwise. */
    static Formula ground(Structure structure, Spring spring) {
        Vec direction = spring.direction;
        return direction == null
                ? Givens.supportRotation(structure, spring.joint)
                : Givens.settlement(structure, spring.joint, direction);
    }
}
